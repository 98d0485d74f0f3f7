# shellcheck shell=bash
# Shared by etfsr's scripts: finds a JDK and runs Maven on it. Works in macOS's bash 3.2.

readonly MIN_JAVA=21
readonly JDK_FOLDERS=(/usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk*
  {"${HOME:-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home
  {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home
  "${SDKMAN_DIR:-${HOME:-}/.sdkman}"/candidates/java/* "${HOME:-}"/.jdks/* /opt/*jdk*/lib/jvm)

fail() {
  echo "etfsr: $*" >&2
  exit 1
}

# Succeeds if $1 is a JDK that is new enough, and then sets JAVA_HOME and java_version.
try_jdk() {
  local line pattern='^JAVA_VERSION="([0-9]+)'
  [[ -x $1/bin/javac && -r $1/release ]] || return 1
  while read -r line || [[ -n $line ]]; do
    if [[ $line =~ $pattern ]] && ((BASH_REMATCH[1] >= MIN_JAVA)); then
      java_version=${BASH_REMATCH[1]}
      JAVA_HOME=$(CDPATH='' cd -- "$1" && pwd)
      export JAVA_HOME
      return 0
    fi
  done <"$1/release"
  return 1
}

find_jdk() {
  local java home
  if [[ -n ${JAVA_HOME:-} ]] && try_jdk "$JAVA_HOME"; then return 0; fi
  if java=$(command -v java) && java=$(readlink -f "$java" 2>/dev/null); then
    try_jdk "${java%/bin/java}" && return 0
  fi
  for home in "${JDK_FOLDERS[@]}"; do
    try_jdk "$home" && return 0
  done
  # A version manager's shim tells its JDK only when run, which is slow, so it comes last.
  home=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p') || true
  [[ -n $home ]] && try_jdk "$home"
}

require_jdk() {
  find_jdk || fail "found no JDK $MIN_JAVA or newer in JAVA_HOME, on the PATH or in the usual" \
    "folders; install one, or point JAVA_HOME at it"
}

# Under an ASCII or broken locale, Java garbles arguments and file names that are not ASCII.
use_utf8_locale() {
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *ASCII* | *locale*)
      LC_ALL=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1) || true
      export LC_ALL=${LC_ALL:-C.UTF-8}
      ;;
  esac
}

# OpenSearch 2 runs on no JDK after 21. Succeeds if there is one, and then sets JAVA21_HOME.
find_jdk_21() {
  local home
  for home in "${JAVA21_HOME:-}" "${JAVA_HOME:-}" "${JDK_FOLDERS[@]}"; do
    if grep -qs '^JAVA_VERSION="21[."]' "$home/release" && [[ -x $home/bin/java ]]; then
      export JAVA21_HOME=$home
      return 0
    fi
  done
  return 1
}

# Sets "host" to a name such as os3, and "host_module" to its folder. Fails for a name of no host.
parse_host() {
  case $1 in
    es9 | es9.*) host=es9 host_module=src/elasticsearch/9 host_property=elasticsearch.version ;;
    es8 | es8.*) host=es8 host_module=src/elasticsearch/8 host_property=elasticsearch8.version ;;
    os3 | os3.*) host=os3 host_module=src/opensearch/3 host_property=opensearch.version ;;
    os2 | os2.*) host=os2 host_module=src/opensearch/2 host_property=opensearch2.version ;;
    *) return 1 ;;
  esac
  export host host_module host_property
}

# As parse_host, for a host whose node is to run.
require_host() {
  parse_host "$1" || fail "the host must be es9, es8, os3 or os2, but was '$1'"
  [[ $host != os2 ]] || find_jdk_21 ||
    fail "OpenSearch 2 needs a JDK 21, and no later one; install one, or point JAVA21_HOME at it"
}

maven() {
  command -v mvn >/dev/null || fail "found no mvn on the PATH; install Apache Maven 3.8 or newer"
  # Newer JDKs warn about Maven's own libraries unless these are allowed.
  local allow=--enable-native-access=ALL-UNNAMED
  if ((java_version >= 23)); then allow+=" --sun-misc-unsafe-memory-access=allow"; fi
  MAVEN_OPTS="$allow ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@"
}
