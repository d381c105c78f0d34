#include "reading/columns/item_headers.hpp"

namespace whenabouts::reading {
namespace {

using enum Role;

std::vector<ColumnRule> spanish() {
  return {
      {id, "Clave de incidencia|Clave de la incidencia|Clave de actividad|Clave"},
      {internalId, "ID de la incidencia|ID de incidencia"},
      {type, "Tipo de Incidencia|Tipo de actividad|Tipo de elemento de trabajo|Tipo"},
      {title, "Resumen|Título"},
      {status, "Estado"},
      {statusCategory, "Categoría de estado"},
      {statusChanged, "Categoría de estado cambiada"},
      {resolution, "Resolución"},
      {estimate, "Puntos de historia|Estimación de puntos de historia"},
      {created, "Creada|Creado|Fecha de creación"},
      {resolved, "Resuelta|Resuelto|Fecha de resolución|Fecha de cierre"},
      {updated, "Actualizada"},
      {due, "Fecha de vencimiento|Fecha de entrega"},
      {parent, "Clave principal|Enlace de épica|Enlace épico|Principal"},
      {seconds, "Tiempo Trabajado"},
      {workLog, "Registrar Trabajo|Registrar Horas de Trabajo|Registro de trabajo"},
      {assignee, "Persona asignada|Responsable"},
      {project, "Nombre del proyecto|Clave del proyecto|Proyecto"},
      {priority, "Prioridad"},
      {version, "Versiones corregidas|Versión(es) Correctora(s)"},
      {label, "Etiquetas"},
      {team, "Equipo"},
  };
}

std::vector<ColumnRule> french() {
  return {
      {id, "Clé de ticket|Clé du ticket|Clé de demande|Clé"},
      {internalId, "ID de ticket|ID du ticket"},
      {type, "Type de ticket|Type de demande|Type d'élément de travail"},
      {title, "Résumé|Titre"},
      {status, "État|Statut"},
      {statusCategory, "Catégorie d'état"},
      {statusChanged, "Catégorie d'état modifiée"},
      {created, "Création|Date de création|Créé"},
      {resolved, "Résolu|Résolue|Date de résolution|Date de fermeture"},
      {updated, "Mise à jour"},
      {due, "Date d'échéance|Échéance"},
      {parent, "Clé parente|Clé parent|Lien d'épopée|Lien Epic"},
      {seconds, "Temps consacré"},
      {workLog, "Consigner le travail|Journal de travail"},
      {assignee, "Personne assignée|Attribution"},
      {project, "Nom du projet|Clé de projet|Clé du projet|Projet"},
      {priority, "Priorité"},
      {version, "Versions corrigées|Version(s) corrigée(s)"},
      {label, "Étiquettes"},
      {team, "Équipe"},
  };
}

std::vector<ColumnRule> portuguese() {
  return {
      {id, "Chave da item|Chave do item|Chave da pendência|Chave do ticket|Chave"},
      {internalId, "ID da item|ID do item|ID da pendência"},
      {type, "Tipo de item|Tipo de pendência|Tipo do ticket"},
      {title, "Resumo"},
      {status, "Situação"},
      {statusCategory, "Categoria do status"},
      {statusChanged, "Categoria do status alterada"},
      {resolution, "Resolução"},
      {estimate, "Pontos de história|Pontos da história"},
      {created, "Criado|Data de criação"},
      {resolved, "Resolvido|Data de resolução"},
      {updated, "Atualizado|Atualizado(a)"},
      {due, "Data limite|Data de entrega"},
      {parent, "Chave pai|Chave do pai|Link do épico|Pai"},
      {seconds, "Tempo gasto"},
      {workLog, "Registrar trabalho|Registro de trabalho"},
      {assignee, "Responsável"},
      {project, "Nome do projeto|Chave do projeto|Projeto"},
      {priority, "Prioridade"},
      {version, "Versões corrigidas"},
      {label, "Categorias|Rótulos"},
  };
}

std::vector<ColumnRule> polish() {
  return {
      {id, "Klucz zgłoszenia|Klucz"},
      {internalId, "Id. zgłoszenia|Identyfikator zgłoszenia"},
      {type, "Typ zgłoszenia"},
      {title, "Podsumowanie"},
      {statusCategory, "Kategoria statusu"},
      {statusChanged, "Zmieniono kategorię statusu|Zmiana kategorii statusu"},
      {resolution, "Rozwiązanie"},
      {created, "Utworzono|Utworzone"},
      {resolved, "Rozwiązane|Rozwiązano"},
      {updated, "Zaktualizowano|Zaktualizowane"},
      {due, "Termin"},
      {parent, "Klucz nadrzędny|Element nadrzędny|Nadrzędny|Nadrzędne"},
      {seconds, "Czas poświęcony"},
      {workLog, "Zarejestruj pracę|Rejestr pracy"},
      {assignee, "Osoba przypisana"},
      {project, "Nazwa projektu|Klucz projektu|Projekt"},
      {priority, "Priorytet"},
      {version, "Wersje poprawek|Wersje poprawki"},
      {label, "Etykiety"},
      {team, "Zespół"},
  };
}

std::vector<ColumnRule> german() {
  return {
      {id, "Vorgangsschlüssel|Schlüssel"},
      {internalId, "Vorgangs-ID"},
      {type, "Vorgangstyp|Arbeitselementtyp|Typ"},
      {title, "Zusammenfassung|Titel"},
      {status, "Zustand"},
      {statusCategory, "Statuskategorie"},
      {statusChanged, "Statuskategorie geändert"},
      {resolution, "Lösung"},
      {estimate, "Story-Punkte"},
      {created, "Erstellt|Erstellungsdatum|Erstellt am"},
      {resolved, "Erledigt|Gelöst|Erledigt am|Abschlussdatum"},
      {updated, "Aktualisiert"},
      {due, "Fälligkeitsdatum|Fällig"},
      {parent, "Übergeordneter Schlüssel|Epic-Verknüpfung|Übergeordnet|Übergeordnete ID"},
      {seconds, "Benötigte Zeit|Aufgewendete Zeit"},
      {workLog, "Arbeit protokollieren|Arbeitszeit protokollieren|Arbeitsprotokoll"},
      {assignee, "Zugewiesene Person|Bearbeiter"},
      {project, "Projektname|Projektschlüssel"},
      {priority, "Priorität"},
      {version, "Lösungsversionen|Lösungsversion(en)"},
      {label, "Stichwörter"},
  };
}

std::vector<ColumnRule> russian() {
  return {
      {id, "Ключ проблемы|Ключ задачи|Ключ запроса|Ключ"},
      {internalId, "Идентификатор проблемы|Идентификатор задачи|Идентификатор запроса|ID задачи"},
      {type, "Тип задачи|Тип запроса|Тип проблемы|Тип"},
      {title, "Тема|Резюме|Заголовок|Название"},
      {status, "Статус|Состояние"},
      {statusCategory, "Категория статуса"},
      {statusChanged, "Категория статуса изменена|Изменение категории статуса"},
      {resolution, "Решение|Резолюция"},
      {estimate, "Очки за историю|Оценка в очках истории|Оценка"},
      {created, "Создано|Создан|Создана|Дата создания"},
      {resolved, "Дата решения|Решено|Решена|Дата резолюции|Дата закрытия|Закрыто"},
      {updated, "Обновлено|Обновлен|Обновлена|Дата обновления"},
      {due, "Срок исполнения|Срок выполнения|Срок|Дедлайн"},
      {parent, "Родительский ключ|Ссылка на эпик|Родитель|Родительская задача"},
      {sprint, "Спринт"},
      {seconds, "Затраченное время|Затрачено времени"},
      {workLog, "Вести журнал работы|Журнал работ"},
      {assignee, "Исполнитель"},
      {project, "Название проекта|Ключ проекта|Проект"},
      {priority, "Приоритет"},
      {version, "Исправить в версиях|Версии исправления"},
      {label, "Метки"},
      {team, "Команда"},
  };
}

std::vector<ColumnRule> japanese() {
  return {
      {id, "課題キー|作業項目キー|キー"},
      {internalId, "課題 ID"},
      {type, "課題タイプ|作業タイプ|種別"},
      {title, "要約|件名|タイトル"},
      {status, "ステータス|状態"},
      {statusCategory, "ステータス カテゴリ|ステータス カテゴリー"},
      {statusChanged, "ステータス カテゴリの変更|ステータス カテゴリが変更されました"},
      {resolution, "解決状況|完了理由"},
      {estimate, "ストーリー ポイント|ストーリー ポイントの見積もり"},
      {created, "作成日|作成日時|作成済み|登録日"},
      {resolved, "解決日|解決済み|解決日時|完了日"},
      {updated, "更新日|更新日時"},
      {due, "期限|期限日|期日"},
      {parent, "親キー|親課題キー|エピック リンク|親"},
      {sprint, "スプリント"},
      {seconds, "消費時間|経過時間"},
      {workLog, "作業ログ|作業を記録"},
      {assignee, "担当者"},
      {project, "プロジェクト名|プロジェクト キー|プロジェクト"},
      {priority, "優先度"},
      {version, "修正バージョン"},
      {label, "ラベル"},
      {team, "チーム"},
  };
}

std::vector<ColumnRule> chinese() {
  return {
      {id, "问题关键字|事务关键字|事务密钥|问题键|关键字|議題索引鍵|問題關鍵字"},
      {internalId, "问题 ID|事务 ID|議題 ID"},
      {type, "问题类型|事务类型|类型|議題類型|問題類型"},
      {title, "概要|摘要|标题|主题"},
      {status, "状态|狀態"},
      {statusCategory, "状态类别|狀態類別"},
      {statusChanged, "状态类别已更改"},
      {resolution, "解决结果|解决方案|解決方案"},
      {estimate, "故事点|故事点数|故事点估算"},
      {created, "创建日期|已创建|创建时间|创建|已建立|建立日期"},
      {resolved, "已解决|解决日期|解决时间|完成时间|已解決"},
      {updated, "已更新|更新日期|更新时间"},
      {due, "到期日|截止日期"},
      {parent, "父级关键字|史诗链接|父级|父项"},
      {sprint, "冲刺|迭代"},
      {seconds, "耗费时间|已用时间|花费的时间"},
      {workLog, "工作日志|记录工作"},
      {assignee, "经办人|负责人|受託人"},
      {project, "项目名称|项目关键字|项目|專案"},
      {priority, "优先级|優先順序"},
      {version, "修复的版本|修复版本"},
      {label, "标签|標籤"},
      {team, "团队"},
  };
}

std::vector<ColumnRule> korean() {
  return {
      {id, "이슈 키|업무 항목 키|키"},
      {internalId, "이슈 ID"},
      {type, "이슈 유형|업무 유형|유형"},
      {title, "요약|제목"},
      {status, "상태"},
      {statusCategory, "상태 범주|상태 카테고리"},
      {statusChanged, "상태 범주 변경됨|상태 범주가 변경됨"},
      {resolution, "해결책|해결"},
      {estimate, "스토리 포인트|스토리 포인트 추정치"},
      {created, "만듦|생성일|생성됨|만든 날짜|등록일"},
      {resolved, "해결됨|해결일|해결된 날짜|완료일"},
      {updated, "업데이트|업데이트됨|변경일|수정일"},
      {due, "기한|마감일"},
      {parent, "상위 키|상위 항목 키|에픽 링크|상위 항목|상위"},
      {sprint, "스프린트"},
      {seconds, "소요 시간|소요된 시간|작업한 시간"},
      {workLog, "작업 로그|작업 기록"},
      {assignee, "담당자"},
      {project, "프로젝트 이름|프로젝트 키|프로젝트"},
      {priority, "우선 순위"},
      {version, "수정 버전"},
      {label, "레이블|라벨"},
      {team, "팀"},
  };
}

}  // namespace

std::vector<ColumnRule> translatedHeaders() {
  std::vector<ColumnRule> rules;
  for (const auto& language : {spanish(), french(), portuguese(), polish(), german(), russian(),
                               japanese(), chinese(), korean()}) {
    rules.insert(rules.end(), language.begin(), language.end());
  }
  return rules;
}

}  // namespace whenabouts::reading
