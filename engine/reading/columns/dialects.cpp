#include "reading/columns/dialects.hpp"

namespace whenabouts::reading {
namespace {

using enum Role;

Dialect youTrack() {
  return {.name = "youtrack",
          .description = "YouTrack export",
          .signatures = {"Issue Id|Project|State", "Issue Id|Summary|State"},
          .columns = {{id, "Issue Id"},
                      {team, "Project"},
                      {minutes, "Spent time"},
                      {estimate, "Story points"},
                      {ignore, "Estimation"}},
          .statuses = {{.meaning = StatusMeaning::dropped, .words = "Incomplete"}},
          .rowCaps = {500},
          .datesOnlyFinished = true};
}

Dialect jira() {
  return {.name = "jira",
          .description = "Jira export",
          .signatures = {"Issue key",           "Work item key",      "Issue id|Summary",
                         "Key|Issue Type",      "Key|Summary|Status", "Clave de incidencia",
                         "ID de la incidencia", "Clé de ticket",      "ID de ticket",
                         "Chave da item",       "Chave do item",      "ID da item",
                         "Klucz zgłoszenia",    "Id. zgłoszenia",     "Vorgangsschlüssel",
                         "Vorgangs-ID",         "Ключ проблемы",      "Ключ задачи",
                         "Ключ запроса",        "課題キー",           "问题关键字",
                         "事务关键字",          "事务密钥",           "이슈 키"},
          // Jira's start date is a plan typed by hand, not the day that work began.
          .columns = {{ignore, "Start date"}},
          .statuses = {{.meaning = StatusMeaning::unfinished, .words = "To Do"}},
          .rowCaps = {1000, 10'000},
          .hasOneNamePerCell = true,
          .datesOnlyFinished = true};
}

Dialect azureDevOps() {
  return {.name = "azure-devops",
          .description = "Azure DevOps export",
          .signatures = {"Work Item Type", "Iteration Path", "Area Path", "ID|Title 1"},
          .columns = {{title, "Title|Title 1|Title 2|Title 3|Title 4|Title 5|Title 6"},
                      {estimate, "Story Points|Effort|Size"},
                      {resolved, "Closed Date"},
                      {resolved, "Resolved Date"},
                      {statusChanged, "Resolved Date|State Change Date"},
                      {resolution, "Resolved Reason|Reason"},
                      {team, "Team|Area Path"},
                      {ignore, "Start Date|Finish Date"}},
          .statuses = {{.meaning = StatusMeaning::active, .words = "Resolved"}},
          .types = {{.meaning = TypeMeaning::epic, .words = "Feature"},
                    {.meaning = TypeMeaning::subtask,
                     .words = "Task|Test Case|Test Plan|Test Suite|Shared Steps|Shared Parameter|"
                              "Code Review Request|Code Review Response|Feedback Request|Feedback "
                              "Response|Impediment|Risk|Review"}},
          .hasOneNamePerCell = true,
          .hasSprintPaths = true,
          .hasTitleTree = true,
          .resolutionOnlyDrops = true,
          .datesOnlyFinished = true};
}

Dialect linear() {
  return {.name = "linear",
          .description = "Linear export",
          .signatures = {"Cycle Number", "Cycle Name", "ID|Team|Completed|Canceled"},
          .columns = {{sprint, "Cycle Name|Cycle Number"},
                      {version, "Project|Project Milestone"},
                      {internalId, "UUID"}},
          .rowCaps = {250, 2000},
          .hasOneNamePerCell = true,
          .hasOneSprint = true,
          .hasTypeInLabels = true,
          .datesOnlyFinished = true,
          .childrenAreSubtasks = true,
          .nestsVersions = true};
}

Dialect gitLab() {
  return {.name = "gitlab",
          .description = "GitLab export",
          .signatures = {"Created At (UTC)", "Closed At (UTC)", "IID|State"},
          .columns = {{id, "IID"},
                      {id, "Issue ID"},
                      {status, "Status|State"},
                      {parent, "Parent IID"},
                      {parent, "Epic ID"},
                      {pullRequest, "MR IID"},
                      {sprint, "Iteration"},
                      {sprint, "Milestone"},
                      {ignore, "Parent ID|Start Date|Epic ID"}},
          .types = {{.meaning = TypeMeaning::subtask, .words = "Task|Key Result"}},
          .hasOneNamePerCell = true,
          .hasTypeInLabels = true,
          .numbersPerProject = true,
          .writesZeroForNoTime = true,
          .numbersEpicsApart = true};
}

Dialect gitHub() {
  return {.name = "github",
          .description = "GitHub export",
          .signatures = {"number|stateReason", "number|createdAt", "number|closedAt",
                         "Title|URL|Assignees"},
          .columns = {{id, "number"},
                      {sprint, "Iteration|Sprint"},
                      {sprint, "milestone"},
                      {status, "state"},
                      {pullRequest, "pull_request|pull_request.url|pull_request.html_url"},
                      {ignore, "Start date|End date"}},
          .rowCaps = {30, 1000, 5000},
          .hasOneNamePerCell = true,
          .hasTypeInLabels = true,
          .numbersPerProject = true,
          .parentsAreEpics = true};
}

Dialect pivotal() {
  return {.name = "pivotal",
          .description = "Pivotal Tracker export",
          .signatures = {"Current State", "Accepted at|Iteration"},
          .statuses = {{.meaning = StatusMeaning::active, .words = "finished|delivered|rejected"}},
          // A release is a marker in the backlog, not work.
          .types = {{.meaning = TypeMeaning::epic, .words = "release"}},
          .writesMinusOneForNoSize = true};
}

Dialect asana() {
  return {.name = "asana",
          .description = "Asana export",
          .signatures = {"Task ID|Section/Column", "Task ID|Projects|Parent task"},
          .columns = {{blockedBy, "Blocked By (Dependencies)"},
                      {blocks, "Blocking (Dependencies)"},
                      {ignore, "Start Date|Section/Column"}},
          .datesOnlyFinished = true,
          .dateOutranksStatus = true,
          .childrenAreSubtasks = true,
          .linksByTitle = true};
}

Dialect clickUp() {
  return {.name = "clickup",
          .description = "ClickUp export",
          .signatures = {"Task ID|Date Created Text", "Task ID|Space Name", "Task Name|Space",
                         "Task ID|Task Custom ID", "Task Name|Parent ID|Date Created"},
          .columns = {{id, "Task ID"},
                      {resolved, "Date Done|Date Closed"},
                      {updated, "Date Updated"},
                      {estimate, "Points Estimate|Sprint Points|Story Points|Points"},
                      {estimate, "Time Estimated|Time Estimate"},
                      {milliseconds, "Time Spent|Time Logged|Time Tracked"},
                      {ignore, "Start Date"}},
          .types = {{.meaning = TypeMeaning::epic, .words = "Milestone"}},
          .writesZeroForNoTime = true,
          .writesMilliseconds = true,
          .datesOnlyFinished = true,
          .childrenAreSubtasks = true};
}

Dialect plane() {
  return {.name = "plane",
          .description = "Plane export",
          .signatures = {"Identifier|State Name", "Module Name|Cycle Name", "Modules|Cycles"},
          .columns = {{id, "Identifier"},
                      {sprint, "Cycles|Cycle Name"},
                      {sprintStart, "Cycle Start Date"},
                      {sprintEnd, "Cycle End Date"},
                      {version, "Modules|Module Name"},
                      {ignore, "Start Date"}},
          .datesOnlyFinished = true,
          .childrenAreSubtasks = true};
}

Dialect shortcut() {
  return {.name = "shortcut",
          .description = "Shortcut export",
          .signatures = {"is_completed|is_archived|state"},
          .hasOneNamePerCell = true,
          .datesOnlyFinished = true};
}

Dialect trello() {
  return {.name = "trello",
          .description = "Trello export",
          .signatures = {"Card ID|List Name", "Card Name|List Name"},
          .columns = {{url, "Card URL"},
                      {assignee, "Members"},
                      {updated, "Last Activity Date"},
                      {ignore, "Start Date"}}};
}

/// English, German, French, Spanish, Portuguese, Polish, Italian, Dutch, Russian, Japanese, Chinese
/// and Korean, where Redmine's word is not Jira's. Its start date is a plan.
std::vector<ColumnRule> redmineColumns() {
  return {
      {id, "#"},
      {type, "Tracker|Typ zagadnienia|Трекер|トラッカー|跟踪|追蹤標籤"},
      {status, "Stato"},
      {title, "Subject|Thema|Sujet|Asunto|Assunto|Temat|Oggetto|Onderwerp|題名|主旨"},
      {priority, "Priorità|Prioriteit|優先權"},
      {assignee,
       "Zugewiesen an|Assigné à|Asignado a|Atribuído para|Atribuído a|Przypisany do|Assegnato a|"
       "Toegewezen aan|Назначена|指派给|被分派者"},
      {created, "Angelegt|Criado em|Data utworzenia|Creato|Aangemaakt op|创建于|등록"},
      {updated,
       "Actualizado|Alterado em|Alterado|Data modyfikacji|Aggiornato|Laatst gewijzigd "
       "op|更新于|변경"},
      {resolved,
       "Closed|Geschlossen am|Fermé|Cerrada|Concluído|Fechado|Data zamknięcia|Chiuso|Gesloten|"
       "Закрыта|終了日|结束日期|結束日期|완료일"},
      {due,
       "Due date|Abgabedatum|Fecha fin|Data prevista|Data de fim|Data oddania|Scadenza|"
       "Verwachte einddatum|Срок завершения|计划完成日期|完成日期|완료기한"},
      {version,
       "Target version|Zielversion|Version cible|Versión prevista|Versão|Wersja docelowa|"
       "Versione prevista|Versie|Версия|対象バージョン|目标版本|版本|목표버전"},
      {estimate, "Story points"},
      {estimate,
       "Estimated time|Geschätzter Aufwand|Temps estimé|Tiempo estimado|Tempo estimado|"
       "Szacowany czas|Tempo stimato|Geschatte tijd|Оценка временных затрат|予定工数|预期时间|"
       "預估工時|추정시간"},
      {hours,
       "Spent time|Aufgewendete Zeit|Temps passé|Tiempo dedicado|Tempo gasto|Przepracowany czas|"
       "Tempo impiegato|Gespendeerde tijd|Трудозатраты|作業時間|耗时|耗用工時|소요 시간"},
      {parent,
       "Parent task|Übergeordnetes Ticket|Tâche parente|Tarea padre|Tarefa mãe|Tarefa pai|"
       "Tarefa principal|Zagadnienie nadrzędne|Attività principale|Hoofdissue|親チケット|父任务|"
       "父議題|상위 일감"},
      {ignore, "Start date"},
  };
}

Dialect redmine() {
  return {.name = "redmine",
          .description = "Redmine export",
          .signatures = {"#|Tracker", "#|Tipo|Asunto", "#|Tipo|Assunto", "#|Tipo|Situação",
                         "#|Typ zagadnienia", "#|Трекер", "#|トラッカー", "#|跟踪", "#|追蹤標籤",
                         "#|유형|상태"},
          .columns = redmineColumns(),
          .rowCaps = {500},
          .hasOneNamePerCell = true,
          .writesZeroForNoTime = true};
}

/// Its start and finish dates are both plans, and it exports no day of closing.
Dialect openProject() {
  return {.name = "openproject",
          .description = "OpenProject export",
          .signatures = {"ID|Subject|Type|Status|Finish date", "ID|Subject|Type|Updated on",
                         "ID|Subject|Type|Status|Assignee|Priority", "ID|Thema|Typ|Status"},
          .columns = {{title, "Subject|Thema"},
                      {due, "Finish date|Endtermin"},
                      {updated, "Aktualisiert am"},
                      {assignee, "Zugewiesen an"},
                      {estimate, "Story Points"},
                      {estimate, "Work|Estimated time|Aufwand"},
                      {hours, "Spent time|Aufgewendete Zeit"},
                      {ignore, "Start date"}},
          .types = {{.meaning = TypeMeaning::epic,
                     .words = "Phase|Milestone|Summary task|Meilenstein"}},
          .rowCaps = {500},
          .hasOneNamePerCell = true,
          .writesZeroForNoTime = true};
}

/// Its version is the one in which a fault was found.
Dialect trac() {
  return {.name = "trac",
          .description = "Trac export",
          .signatures = {"__color__", "ticket|summary|status|component",
                         "id|summary|status|owner|component"},
          .columns = {{created, "Created|Time"},
                      {updated, "Modified|Changetime"},
                      {version, "Milestone"}},
          .statuses = {{.meaning = StatusMeaning::active, .words = "accepted"}}};
}

}  // namespace

std::span<const Dialect> trackerDialects() {
  static const std::vector<Dialect> kDialects{gitLab(),  youTrack(),    jira(),     azureDevOps(),
                                              plane(),   linear(),      gitHub(),   pivotal(),
                                              asana(),   clickUp(),     shortcut(), trello(),
                                              redmine(), openProject(), trac()};
  return kDialects;
}

const Dialect& plainDialect() {
  static const Dialect kPlain{.name = "plain"};
  return kPlain;
}

const Dialect& stageDatesDialect() {
  static const Dialect kStageDates{.name = "stage-dates", .description = "Table of stage dates"};
  return kStageDates;
}

}  // namespace whenabouts::reading
