// Usage: fitter PARAMETER_FILE fit|score FOLDER [MECHANISM... | each]
#include <format>
#include <iostream>
#include <span>

#include "fitting/fit.hpp"
#include <cstdlib>
#include "delivery/readings.hpp"
#include <fstream>

namespace {

using namespace whenabouts;
using namespace whenabouts::fitting;

constexpr int kOrderlyTeams = 8;

/// How each loss changes with a mechanism switched off. A rise is what the mechanism earns.
void printCosts(const Histories& histories, const ParameterFile& file,
                std::vector<std::string> mechanisms, const Scores& usual, const Parameters& base) {
  const auto before = lossRatios(usual);
  std::cout << "\nThe change in each loss above, in their order, without:\n";
  for (const std::string& mechanism : mechanisms) {
    Parameters tried = base;
    if (mechanism.contains('=')) { for (auto part : std::views::split(mechanism, ',')) { std::string p(part.begin(), part.end()); memberNamed(tried, p.substr(0, p.find('='))) = std::stod(p.substr(p.find('=') + 1)); } } else tried = file.without(mechanism, base);
    const auto sc = score(histories, tried);
    const auto after = lossRatios(sc);
    std::cout << std::format("{:<34}", mechanism);
    for (std::size_t question = 0; question < before.size(); ++question) {
      std::cout << std::format("{:>+7.1f}%",
                               100 * ((after[question].second / before[question].second) - 1));
    }
    double s=0,h=0,n=0; for (auto t: sc) if(!t.history->isOrderly()) {auto c=t[Question::tickets].claims["up to 1.0"]; s+=c.said;h+=c.happened;n+=c.count;}
    std::cout << std::format(" | {:+.3f} top {:.0f}/{:.0f} of {}", objective(sc)-objective(usual), 100*s/n, 100*h/n, n) << std::endl;
  }
}

void run(std::span<const std::string> arguments) {
  ParameterFile file(arguments[0]);
  std::vector<History> all = readHistories(arguments[2]);
  for (int number = 1; number <= kOrderlyTeams; ++number) {
    all.push_back(orderlyTeam(number));
  }
  Histories histories;
  for (const History& history : all) {
    histories.push_back(&history);
  }

  if (arguments[1] == "dump") { using namespace delivery; using J=nlohmann::json; Parameters p=kParameters;
    for (auto& a : arguments.subspan(4)) memberNamed(p, a.substr(0, a.find('='))) = std::stod(a.substr(a.find('=') + 1));
    std::vector<J> out(histories.size()); Histories real=histories; std::erase_if(real,[](auto h){return h->isOrderly();});
    forEachPastDay(real, getenv("ALL")?&History::replayDays:&History::scoredDays, p, [&](std::size_t i, const PastDay& d){ if(getenv("ALL")&&d.outcomes(Agenda(*d.model,{})).empty())return; if(getenv("EFF")){std::string s=d.history->name+" "+toIso(d.day()); for(auto e:d.model->picks().posterior()) s+=std::format(" {:.2f}",e.mean); auto&h=d.model->habitsOf(TeamIndex(0)); s+=std::format(" pace {:.1f} fl {:.2f} nw {:.1f}\n",meanPace(h.pace),h.firstInLoose,d.model->picks().newWork(TeamIndex(0),10).loose); std::cout<<s;} auto fu=d.simulate(512,false); auto ah=fu.ahead(); J o; auto&t=d.model->tracker();
      int w[2]={ah.workingDaysUntil(d.day()+28),ah.workingDaysUntil(d.day()+91)};
      for(auto k:t.open){ double q[2]={}; for(float x:fu.closingsOf(k)) for(int h:{0,1}) q[h]+=x>=0&&x<=w[h]; o["t"][t.tickets[k].item->id]={q[0]/fu.runs(),q[1]/fu.runs()};}
      for(auto k:fu.scopes.indexes()){ auto&s=fu.agenda.scopes()[k]; if(!s.runs()||s.tickets.size()<3)continue; J x; for(double f:fu.scopes[k].finish) x["f"].push_back(f>265?999:ah.dayAfter(f).number-t.today);
       for(int h:{0,1}) x["a"].push_back(Distribution::fromSamples(deliveredWithin(fu,s.tickets,w[h])).percentiles);
       o["s"][(s.kind==ScopeKind::epic?"epic":"version")+s.id]=x;}
      out[i][d.history->name+"_"+toIso(d.day())]=o;});
    J m; for(auto&o:out) if(!o.is_null()) m.update(o); std::ofstream(arguments[3])<<m; return; }
  if (arguments[1] == "ml") { auto p = fitClosingHazard(histories, fitPickPriors(histories, kParameters, file), file); file.write(p); print(std::cout, score(histories, p)); return; }
  if (arguments[1] == "fit") {
    const Fitted fitted = fit(histories, file, std::cerr);
    file.write(fitted.parameters);
    std::cout << "With each organisation left out in turn:\n";
    print(std::cout, fitted.leftOut);
    return;
  }
  std::vector<std::string> mechanisms(arguments.begin() + 3, arguments.end());
  mechanisms = mechanisms == std::vector<std::string>{"each"} ? file.mechanisms() : mechanisms;
  const Scores scores = score(histories, kParameters);
  print(std::cout, scores);
  if (!mechanisms.empty()) {
    printCosts(histories, file, mechanisms, scores, kParameters);
  }
}

}  // namespace

int main(int argumentCount, char** arguments) {
  try {
    run(std::vector<std::string>(arguments + 1, arguments + argumentCount));
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 2;
  }
}
