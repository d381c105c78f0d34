#include <algorithm>

#include "reading/columns/value_words.hpp"
#include "reading/text/word_table.hpp"

namespace whenabouts::reading {
namespace {

/// Work that was given up, whether a status or a resolution says so.
constexpr std::string_view kDropped =
    "Won't Do|Won't Fix|Will Not Do|Will Not Fix|Not Doing|Duplicate|Duplicated|Invalid|"
    "Cannot Reproduce|Can't Reproduce|Could Not Reproduce|Not Reproducible|Not A Problem|Not A Bug|"
    "Not An Issue|Not Our Bug|Works for Me|As Designed|By Design|Works As Designed|"
    "Working As Intended|Works As Intended|Abandoned|Withdrawn|Declined|Rejected|Obsolete|"
    "Canceled|Cancelled|Removed|Not Planned|Dropped|Discarded|Descoped|Out Of Scope|Deleted|Cut|"
    "Superseded|No Longer Needed|Not Needed|Not Required|Gone Away|Out Of Date|Won't Implement|"
    "Auto Closed|Timed Out|Stale|Aborted|Expired|Unable To Reproduce|Not Fixable|Not Applicable|"
    "No Change Required|No Action|No Action Required|Can't Fix|Cannot Fix|Unreproducible|Spam|"
    "Outdated|Irrelevant|Won't Have|Void|Scrapped|Trash|Created In Error|"
    "No se hará|No se va a hacer|No se corregirá|No se solucionará|Duplicada|Duplicado|Cancelada|"
    "Cancelado|Rechazada|Rechazado|Descartada|Descartado|No se puede reproducir|No reproducible|"
    "Ne sera pas fait|Ne sera pas corrigé|Ne pas faire|Ne pas corriger|Doublon|Dupliqué|Annulé|"
    "Annulée|Rejeté|Rejetée|Refusé|Abandonné|Impossible à reproduire|Non reproductible|Supprimé|"
    "Não será feito|Não vai ser feito|Não será corrigido|Rejeitado|Recusado|Removido|"
    "Não é possível reproduzir|Não reproduzível|"
    "Nie zostanie zrobione|Nie do zrobienia|Nie do naprawy|Nie zostanie naprawione|Duplikat|"
    "Anulowane|Anulowano|Odrzucone|Odrzucono|Nie można odtworzyć|"
    "Wird nicht gemacht|Wird nicht erledigt|Wird nicht behoben|Wird nicht umgesetzt|Abgelehnt|"
    "Abgebrochen|Verworfen|Storniert|Entfernt|Nicht reproduzierbar|Kann nicht reproduziert werden|"
    "Abgewiesen|Rejeitada|Odrzucony|Rifiutato|Annullato|Afgewezen|Geannuleerd|"
    "Отклонена|Отклонен|Отклонено|Отменена|Отменен|Отменено|Дубликат|Дубль|Не будет сделано|"
    "Не будет выполнено|Не будет исправлено|Не может быть решен|Не воспроизводится|"
    "Не удается воспроизвести|Не актуально|"
    "却下|重複|キャンセル|中止|対応しない|修正しない|実行しない|再現不可|再現しない|再現できない|"
    "無効|"
    "已拒绝|拒绝|已拒絕|已取消|取消|重复|重复提交|不予修复|不修复|不会修复|不予处理|不做|无法重现|"
    "无法再次复现|无法复现|被否决|无效|"
    "거절|거부됨|취소|취소됨|중복|수정 안 함|수정하지 않음|하지 않음|재현 불가|재현할 수 없음";

constexpr std::string_view kDelivered =
    "Done|Closed|Resolved|Accepted|Completed|Complete|Fixed|Finished|Delivered|Implemented|"
    "Released|Shipped|Deployed|Verified|Merged|Live|In Production|"
    "Solved|Fix Released|Published|"
    "Listo|Finalizada|Finalizado|Hecho|Hecha|Cerrada|Cerrado|Resuelta|Resuelto|Terminado|"
    "Terminada|Completado|Solucionada|"
    "Terminé|Terminée|Terminé(e)|Fini|Fermé|Fermée|Résolu|Résolue|Corrigé|Fait|"
    "Concluído|Concluída|Itens concluídos|Feito|Pronto|Fechado|Fechada|Resolvido|Corrigido|"
    "Gotowe|Zrobione|Zamknięte|Rozwiązane|Ukończone|Naprawione|"
    "Erledigt|Fertig|Geschlossen|Gelöst|Behoben|Abgeschlossen|"
    "Resolvida|Rozwiązany|Zamknięty|Risolto|Chiuso|Completata|Fatto|Opgelost|Gesloten|Gereed|"
    "Готово|Выполнено|Выполнена|Сделано|Закрыта|Закрыт|Закрыто|Решена|Решен|Решено|Исправлено|"
    "Завершено|Завершена|"
    "完了|終了|解決|解決済み|クローズ|修正済み|対応済み|"
    "完成|已完成|已解决|已关闭|关闭|已修复|已解決|已結束|已關閉|"
    "완료|완료됨|해결|해결됨|닫힘|종료|수정됨";

constexpr std::string_view kActive =
    "In Progress|Active|Started|Doing|Committed|WIP|In Development|In Dev|Development|In Review|"
    "Review|Code Review|In Code Review|Under Review|Ready for Review|In Test|In Testing|Testing|"
    "Test|QA|In QA|Ready for QA|Ready for Test|UAT|Blocked|Patch Available|To Verify|Ongoing|"
    "Developed|Tested|Test Failed|Needs Review|Working On It|Stuck|"
    "En curso|En progreso|En revisión|En cours|En cours de résolution|En revue|Em andamento|"
    "Em progresso|Em análise|Itens em andamento|W toku|W trakcie|In Arbeit|In Bearbeitung|"
    "Wird ausgeführt|Aktiv|Em curso|In elaborazione|In corso|In uitvoering|"
    "В работе|В процессе|На проверке|Тестирование|進行中|対応中|処理中|レビュー中|"
    "进行中|处理中|正在进行|审核中|测试中|實作中|진행|진행 중|검토 중";

constexpr std::string_view kToDo =
    "To Do|New|Por hacer|Tareas por hacer|À faire|Itens Pendentes|Tarefas pendentes|A fazer|"
    "Do zrobienia|Zu erledigen|Aufgaben|Neu|Nuevo|Nouveau|Novo|Nowe|Proposed|Nueva|Nova|Nowy|Nuovo|"
    "Da completare|Nieuw|Te doen|Новая|Новый|Сделать|К выполнению|Нужно сделать|"
    "新規|未対応|未着手|作業前|新建|新建立|待办|待处理|未开始|신규|해야 할 일|할 일";

std::optional<StatusMeaning> meaningOfWhole(std::string_view text) {
  using enum StatusMeaning;
  static const WordTable<StatusMeaning> kWords{
      {.meaning = unfinished,
       .words = "Open|Opened|Reopened|Not done|No|False|Abierta|Abierto|Reabierta|Ouvert|Ouverte|"
                "Rouvert|Aberto|Aberta|Reaberto|Otwarte|Otwarte ponownie|Offen|Erneut geöffnet|"
                "Открыт|Открыта|Открыто|Переоткрыт|Переоткрыта|Открыт "
                "повторно|オープン|再オープン|开放|打开|重新打开|"
                "열림|미해결|다시 열림"},
      {.meaning = waiting, .words = kToDo},
      {.meaning = waiting,
       .words =
           "Backlog|Unstarted|Unscheduled|Not Started|Planned|Triage|Ready|Approved|Icebox|"
           "Selected for Development|Ready for Development|Ready for Dev|Submitted|On Hold|"
           "Draft|Pending|Waiting|Refinement|Design|To be discussed|Incomplete|Deferred|"
           "Unconfirmed|Confirmed|Acknowledged|Assigned|Triaged|Needs Info|In "
           "Specification|Specified|"
           "To Be Scheduled|Scheduled|Postponed|Paused|Next|Up Next|Idea|Бэклог|バックログ|백로그"},
      {.meaning = waiting,
       .words = "Feedback|Commentaire|Comentarios|Odpowiedź|Commenti|Terugkoppeling|Нужен отклик|"
                "フィードバック|反馈|已回應|의견"},
      {.meaning = active, .words = kActive},
      {.meaning = delivered, .words = kDelivered},
      {.meaning = delivered, .words = "Yes|True"},
      {.meaning = dropped, .words = kDropped},
  };
  return kWords.find(text);
}

/// Workflows put the type or the stage beside a plain status: "Story Done", "QA in Progress".
std::optional<StatusMeaning> meaningOfPhrase(std::string_view text) {
  static const WordTable<bool> kTypes{
      {.meaning = true, .words = "User|Story|Task|Subtask|Bug|Defect|Epic|Issue|Ticket|Item"}};
  constexpr std::size_t kLongest = 60;
  std::string rest;
  for (const std::string_view word : split(text.size() <= kLongest ? text : "", " _")) {
    rest += kTypes.find(word) ? "" : fold(word);
  }
  const bool isUnderWay = !rest.starts_with("not") &&
                          containsAny(rest, "inprogress|inreview|underreview|intest|indevelopment");
  return isUnderWay ? StatusMeaning::active : meaningOfWhole(rest);
}

}  // namespace

std::optional<StatusMeaning> meaningOfStatus(std::string_view text) {
  using enum StatusMeaning;
  if (const auto meaning = meaningOfWhole(text)) {
    return meaning;
  }
  // "Closed - Duplicate" and "3. Done" say it in one of their parts. Dropped outranks the rest.
  std::optional<StatusMeaning> strongest;
  for (const std::string_view part : split(text, "-:/().")) {
    strongest = std::max(strongest, meaningOfWhole(part));
  }
  const bool isQualifiedDone = strongest == delivered && !isDigit(text.front()) &&
                               meaningOfWhole(split(text, "-:/().").front()) != delivered;
  if (isQualifiedDone) {
    return std::nullopt;  // "Development: Done" is not done.
  }
  return strongest ? strongest : meaningOfPhrase(text);
}

std::optional<ResolutionMeaning> meaningOfResolution(std::string_view text) {
  using enum ResolutionMeaning;
  static const WordTable<ResolutionMeaning> kWords{
      {.meaning = unresolved,
       .words = "Unresolved|Reopened|None|Sin resolver|No resuelta|Non résolu|Não resolvido|"
                "Nierozwiązane|Nicht erledigt|Ungelöst|Open|Pending|New|In Progress|Not Resolved|"
                "Not Set|Не решен|Не решено|Нет решения|未解決|未解决|미해결|해결되지 않음"},
      {.meaning = delivered, .words = kDelivered},
      {.meaning = dropped, .words = kDropped},
      {.meaning = dropped,
       .words = "Later|Workaround|Information Provided|Incomplete|Deferred|Moved|Inactive|"
                "Suspended|Postponed|Remind|Insufficient Data|No Response|Pending Closed|Migrated|"
                "Feedback Received|End Of Life|EOL|Copied to Backlog|Removed from the backlog|"
                "Not Done|Needs More Info|Incompleta|Incomplet|Incompleto|Unvollständig|"
                "Неполное описание|不完全|未完成|불완전"},
  };
  return kWords.find(text);
}

}  // namespace whenabouts::reading
