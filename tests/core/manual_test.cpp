// The manual's tables of options, against the rows that define them.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <fstream>
#include <set>

#include "export/model/model_file.h"
#include "export/options.h"

namespace fp {
namespace {

using TableRow = std::vector<std::string>;

// The cells of the table whose head starts like this.
std::vector<TableRow> manualTable(const std::string& page, std::string_view head) {
  std::ifstream file("docs/" + page);
  std::string line;
  while (std::getline(file, line) && !line.starts_with(head)) {
  }
  std::getline(file, line);
  std::vector<TableRow> rows;
  while (std::getline(file, line) && line.starts_with('|')) {
    TableRow& cells = rows.emplace_back(1);
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
      if (line[i] == '|' && line[i - 1] != '\\') {
        cells.emplace_back();
      } else if (line[i] != '`' && (line[i] != ' ' || (!cells.back().empty() && line[i + 1] != '|'))) {
        cells.back() += line[i];
      }
    }
  }
  return rows;
}

std::string asInManual(const Value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "on" : "off";
  if (const auto* number = std::get_if<double>(&value)) return fmt::format("{}", *number);
  return std::get<std::string>(value);
}

std::string valuesOf(const Param& param) {
  if (param.numeric()) return fmt::format("{} to {}", param.least, param.most);
  std::string all;
  for (const Choice& choice : param.choices) all.append(all.empty() ? "" : ", ").append(choice.name);
  return all;
}

// A cell may go on, after a semicolon, to say where the app differs.
std::string beforeRemark(const std::string& cell) { return cell.substr(0, cell.find(';')); }

TEST(Manual, ListsEachExportOptionWithItsDefaultAndValues) {
  std::vector<TableRow> expected;
  for (const ExportOption& option : exportOptions())
    expected.push_back({option.key, asInManual(option.get({})), valuesOf(option)});
  std::vector<TableRow> listed = manualTable("exporting.md", "| Name | Default |");
  std::erase_if(listed, [](const TableRow& row) { return row[0] == "machine"; });
  for (TableRow& row : listed) row.resize(3);
  EXPECT_EQ(listed, expected);
}

TEST(Manual, ListsEachFormatWithItsOtherExtensions) {
  const std::vector<TableRow> listed = manualTable("exporting.md", "| Format |");
  std::size_t at = 0;
  for (const Format* format : formats()) {
    if (format->label.empty()) continue;
    ASSERT_LT(at, listed.size()) << format->name;
    const TableRow& row = listed[at++];
    EXPECT_EQ(row[0], format->label.text());
    for (const std::string_view other : format->otherExtensions)
      if (!other.empty()) EXPECT_NE(row[1].find(fmt::format(" .{}", other)), std::string::npos) << other;
  }
  EXPECT_EQ(at, listed.size());

  std::vector<std::string> models;
  std::vector<std::string> expected;
  for (const TableRow& row : manualTable("trails.md", "| File |")) models.push_back(row[0]);
  for (const ModelFormat* format : modelFormats()) expected.push_back(fmt::format(".{}", format->name));
  EXPECT_EQ(models, expected);
}

TEST(Manual, ListsEachLandscapeOptionWithItsDefaultAndValues) {
  std::set<TableRow> listed;
  for (const TableRow& row : manualTable("trails.md", "| Flag | Setting"))
    if (!row[1].empty() && row[1] != "colours") listed.insert({row[1], beforeRemark(row[2]), beforeRemark(row[3])});
  const ParamOf<ModelRequest>& size = printSizeParam();
  std::set<TableRow> expected{{size.key, asInManual(size.get({})), valuesOf(size)}};
  for (const ParamOf<trail::Options>& row : trail::optionParams())
    expected.insert({row.key, asInManual(row.get({.subject = trail::Subject::line})), valuesOf(row)});
  EXPECT_EQ(listed, expected);
}

}  // namespace
}  // namespace fp
