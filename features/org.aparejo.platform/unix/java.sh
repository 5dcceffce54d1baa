# shellcheck shell=sh disable=SC2154
# Sets $java to a Java 17 or later: the package's own, that of JAVA_HOME, or the one on the path. Needs $here and $language.

no_java() {
  if [ "$language" = es ]; then
    echo "Aparejo necesita Java 17 o posterior, y $2. Instálelo, o indique su carpeta en JAVA_HOME." >&2
  else
    echo "Aparejo needs Java 17 or later, and $1. Install it, or name its folder in JAVA_HOME." >&2
  fi
  exit 2
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
[ ! -x "$here/jre/bin/java" ] || java=$here/jre/bin/java
found=$(command -v "$java") && [ -x "$found" ] || no_java "there is no $java" "no existe $java"

# Reading the runtime's own note spares a start of Java.
version=$(sed -n 's/^JAVA_VERSION="\(.*\)"/\1/p' "$(dirname "$(readlink -f "$found")")/../release" 2>/dev/null)
[ -n "$version" ] || version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
major=${version%%[!0-9]*}
[ "${major:-0}" -ge 17 ] || no_java "$found is ${version:-not working}" "$found ${version:+es }${version:-no funciona}"
