// A computer of stand-in programs, on which the real scripts run. It shows what they decide, and builds nothing.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratch } from "../cli/command.js";

const REAL = "bash sh env awk sed grep cut cat cp rm mkdir touch dirname tr xargs echo tee tail find";
const ROWS = readFileSync("scripts/programs.txt", "utf8")
  .match(/^[^#\n].*/gm)
  .map((row) => row.split(" "));

const node = (version) => `case $1 in
  --version) echo v${version} ;;
  *browser.mjs) for b in chromium:chromium firefox:firefox-esr webkit:WebKitWebDriver; do
    type -P \${b#*:} >/dev/null || echo \${b%:*}; done ;;
  *serve.mjs) echo "Served by Node ${version}" ;;
  esac`;

/** What the stand-ins do besides noting that they ran, by their place under /. Installers copy from /store. */
const STAND_INS = {
  "store/cmake": `case $1 in
    --version) echo "cmake version $CMAKE" ;;
    --build) mkdir -p $2/src/cli && touch $2/src/cli/flowpaint ;;
    *) while [ $1 != -B ]; do shift; done; mkdir -p $2; echo "configured $2 with \${CXX:-c++}" >>$DISK/log ;;
    esac`,
  "store/ninja": "echo 'sh keep_warnings.sh c++ -o a.o -c a.cpp'; touch a.o.warnings",
  "store/c++": "[ $1 != -dumpversion ] || echo $GCC",
  "store/git": "for folder; do :; done; mkdir -p $folder && cp $DISK/store/emsdk $folder",
  "store/emsdk": "cp -R $DISK/store/sdk/* $(dirname $0)",
  "store/sdk/upstream/emscripten/emcc": "echo 3.1.58",
  "store/sdk/upstream/emscripten/emcmake": '"$@"',
  "store/sdk/node/22.16.0_64bit/bin/node": node("22.16.0"),
  "store/sdk/node/22.16.0_64bit/bin/npm": "mkdir -p node_modules",
  "store/emcc": "echo 3.1.58",
  "store/emcmake": '"$@"',
  "store/node": node("$NODE"),
  "store/npm": "mkdir -p node_modules",
  "store/micromamba": "echo 'emscripten does not exist'; exit 1",
  "store/apt-cache": '[[ " $UNOFFERED " = *" $2 "* ]] || echo "$2 | 1.0"',
  "store/apt-get": `cd $DISK/store; for package; do
    ${ROWS.map(([, command, apt]) => `[ $package != ${apt.split(",")[0]} ] || cp ${command} ../bin`).join("\n")}
    done`,
  "bin/playwright": '[ $1 != test ] || echo "  1 passed"',
  "bin/uname": "if [ $1 = -s ]; then echo $UNAME | cut -d ' ' -f 1; else echo $UNAME; fi",
  "bin/id": "echo 1000",
  "bin/sudo": '"$@"',
  "bin/sha256sum": "cat $1 >/dev/null 2>&1; echo sum",
};

/** `has` names the programs on PATH. The capitals are what those programs report. */
export function computer({ system, has = "", ...facts }) {
  const disk = scratch("disk");
  const write = (path, text, mode) => {
    mkdirSync(dirname(join(disk, path)), { recursive: true });
    writeFileSync(join(disk, path), text, { mode });
  };
  const silent = Object.fromEntries(ROWS.map(([, command]) => [`store/${command}`, ""]));
  for (const [path, code] of Object.entries({ ...silent, ...STAND_INS }))
    write(path, `#!/usr/bin/env bash\necho "\${0##*/} $*" >>"$DISK/log"\nIFS=\n${code}\n`, 0o755);
  for (const name of has.split(" ").filter(Boolean)) cpSync(join(disk, "store", name), join(disk, "bin", name));
  for (const path of execFileSync("bash", ["-c", `type -P ${REAL}`], { encoding: "utf8" }).match(/.+/g))
    symlinkSync(path, join(disk, "bin", path.split("/").at(-1)));
  for (const path of ["scripts", "CMakeLists.txt"]) cpSync(path, join(disk, "clone", path), { recursive: true });
  write("cache/sources-sum/.complete", "");

  const env = {
    PATH: join(disk, "bin"),
    FLOWPAINT_CACHE: join(disk, "cache"),
    FLOWPAINT_SYSTEM: system,
    DISK: disk,
    ...{ UNAME: "Linux x86_64", CMAKE: "3.25.1", GCC: "12", NODE: "22.16.0", ...facts },
  };
  return {
    write,
    /** Gives the script's status, what it said, and the stand-ins that it ran. */
    run(script, ...args) {
      write("log", "");
      const { status, stdout, stderr } = spawnSync(join(disk, "clone/scripts", script), args, {
        env,
        encoding: "utf8",
      });
      return { status, said: stderr + stdout, ran: readFileSync(join(disk, "log"), "utf8") };
    },
  };
}

/** The programs of some jobs of scripts/programs.txt. */
export const programsOf = (...jobs) =>
  ROWS.filter(([job]) => jobs.includes(job))
    .map(([, command]) => command)
    .join(" ");
