#include "reading/columns/value_words.hpp"

#include <algorithm>

#include "reading/text/numbers.hpp"
#include "reading/text/word_table.hpp"

namespace whenabouts::reading {
namespace {

/// The words of "Production Bug" or "type::bug", folded.
std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words;
  for (const std::string_view word : split(text, " -_:/()")) {
    words.push_back(fold(word));
  }
  return words;
}

}  // namespace

std::optional<TypeMeaning> meaningOfType(std::string_view text) {
  using enum TypeMeaning;
  static const WordTable<TypeMeaning> kWholeNames{
      {.meaning = epic, .words = "Initiative|Theme|Capability|Iniciativa"},
      {.meaning = subtask,
       .words =
           "Subtask|Technical task|Subtarea|Sous-tâche|Subtarefa|Podzadanie|Unteraufgabe|"
           "Untervorgang|Sub-bug|Sottotask|Подзадача|サブタスク|子任务|子任務|하위 작업|부작업"},
      {.meaning = request, .words = "Pull request|Merge request|Pull|PR|MR"},
      {.meaning = story,
       .words = "Story|User Story|Task|Feature|New Feature|Improvement|Enhancement|Chore|Spike|"
                "Issue|Incident|Product Backlog Item|Requirement|Historia|Tarea|Tâche|Récit|"
                "Tarefa|Zadanie|Aufgabe|Not a bug|Задача|История|Улучшение|ストーリー|タスク|機能|"
                "故事|任务|功能|스토리|작업|새기능"},
  };
  static const WordTable<TypeMeaning> kAnyWord{
      {.meaning = epic,
       .words = "Epic|Épica|Épico|Épopée|Epik|Epos|Эпик|エピック|史诗|长篇故事|에픽|큰틀"},
      {.meaning = subtask, .words = "Subtask|Sub"},
      {.meaning = bug,
       .words = "Bug|Bugs|Bugfix|Defect|Defects|Regression|Fault|Error|Defecto|Bogue|Anomalie|"
                "Défaut|Erro|Defeito|Błąd|Fehler|Ошибка|Errores|Баг|Дефект|バグ|不具合|"
                "缺陷|故障|错误|臭蟲|버그|결함"},
  };
  if (const auto meaning = kWholeNames.find(text)) {
    return meaning;
  }
  for (const std::string& word : wordsOf(text)) {
    if (const auto meaning = kAnyWord.find(word)) {
      return meaning;
    }
  }
  return std::nullopt;
}

std::optional<double> urgencyOfPriority(std::string_view text) {
  static const WordTable<double> kWords{
      {.meaning = 0,
       .words = "Blocker|Show-stopper|Immediate|Sofort|Immédiat|Inmediata|Imediata|Блокирующий|"
                "Немедленный|"
                "今すぐ|立刻|즉시"},
      {.meaning = 1,
       .words =
           "Highest|Critical|Urgent|Must|Must have|Muy alta|La plus élevée|Mais alta|"
           "Najwyższy|Höchste|Sehr hoch|Dringend|Urgente|Pilny|Наивысший|Критический|Срочный|最高|"
           "急いで|紧急|긴급|가장 높음"},
      {.meaning = 2,
       .words =
           "High|Major|Should|Should have|Alta|Haute|Élevée|Wysoki|Hoch|Haut|Высокий|高|高め|높음"},
      {.meaning = 3,
       .words =
           "Medium|Normal|Could|Could have|Media|Moyenne|Średni|Mittel|Normalny|Средний|Нормальный|"
           "中|通常|普通|보통"},
      {.meaning = 4,
       .words = "Low|Minor|Baja|Basse|Faible|Baixa|Niski|Niedrig|Bas|Низкий|低|低め|낮음"},
      {.meaning = 5,
       .words = "Lowest|Trivial|Muy baja|Mais baixa|Najniższy|Niedrigste|最低|가장 낮음"},
  };
  if (const auto urgency = kWords.find(text)) {
    return urgency;
  }
  // "P1" and "2 - High".
  text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  const auto number = parseNumber(text.substr(0, text.find_first_not_of("0123456789")));
  return number.transform([](const Number& found) { return found.value; });
}

std::optional<double> pointsOfSize(std::string_view text) {
  static const WordTable<double> kWords{
      {.meaning = 0.5, .words = "XXS"},
      {.meaning = 1, .words = "XS|Extra small|X-Small|Tiny"},
      {.meaning = 2, .words = "S|Small"},
      {.meaning = 3, .words = "M|Medium"},
      {.meaning = 5, .words = "L|Large"},
      {.meaning = 8, .words = "XL|Extra large|X-Large"},
      {.meaning = 13, .words = "XXL|2XL|Huge"},
      {.meaning = 21, .words = "XXXL|3XL"},
  };
  return kWords.find(text);
}

bool isTotalLabel(std::string_view text) {
  constexpr std::size_t kLongest = 20;
  static const WordTable<bool> kWords{
      {.meaning = true,
       .words = "Total|Totals|Grand total|Subtotal|Sum|Average|Avg|Mean|Median|Average velocity|"
                "Promedio|Suma|Moyenne|Somme|Média|Soma|Razem|Średnia|Summe|Gesamt|Mittelwert|"
                "Durchschnitt|Итого|Всего|Среднее|合計|合计|总计|平均|합계|평균"}};
  return !text.empty() && text.size() <= kLongest && !isDigit(text.back()) &&
         kWords.find(text).has_value();
}

bool saysYes(std::string_view text) {
  static const WordTable<bool> kNo{
      {.meaning = true, .words = "No|N|False|F|0|Nein|Falsch|Non|Faux|Não|Falso|Nie|Нет|Ложь"}};
  if (const auto share = text.ends_with('%') ? parseNumber(text) : std::nullopt) {
    return share->value >= 1;
  }
  return !text.empty() && !isPlaceholder(text) && !kNo.find(text);
}

bool saysHeld(std::string_view text) {
  static const WordTable<bool> kHeld{
      {.meaning = true,
       .words = "Blocked|Impeded|Impediment|Flagged|Stuck|Stalled|Hold|OnHold|Paused|Blockiert|"
                "Bloqué|Bloqueado|Bloqueada|Zablokowane|Заблокировано|保留|阻塞"}};
  const std::vector<std::string> words = wordsOf(text);
  const auto isHeld = [](const std::string& word) { return kHeld.find(word).has_value(); };
  return std::ranges::any_of(words, isHeld) && !std::ranges::contains(words, "not");
}

Level levelOf(TypeMeaning meaning) {
  if (meaning == TypeMeaning::epic) {
    return Level::epic;
  }
  return meaning == TypeMeaning::subtask ? Level::subtask : Level::story;
}

}  // namespace whenabouts::reading
