// Whatever is read as a view is written as text that can be read again.
#include "trail/view.h"

#include "import/text_file.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string text = fp::toRoughUtf8({data, size});
  std::vector<std::string> names = fp::trail::viewNames(text);
  names.resize(3);
  // A name may itself be a view: f(T).
  names.push_back(text.substr(0, text.find('\n')));
  for (const std::string& name : names) {
    const auto view = fp::trail::readView(text, "", name);
    if (!view) continue;
    const auto again = fp::trail::readView(fp::trail::writeView("again", *view), "", "again");
    if (!again || again->centre.has_value() != view->centre.has_value()) std::abort();
  }
  return 0;
}
