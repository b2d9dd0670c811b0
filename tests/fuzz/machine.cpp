// Whatever is read as a machine profile saves to a file that reads the same.
#include "export/machine_file.h"

#include "import/identify.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  fp::identify({data, size});
  const auto profile = fp::readMachineFile({data, size});
  if (!profile) return 0;
  const auto again = fp::readMachineFile(fp::writeMachineFile(*profile));
  if (!again || again->name != profile->name || again->machine != profile->machine) std::abort();
  return 0;
}
