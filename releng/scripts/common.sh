# shellcheck shell=sh disable=SC2034,SC2154
# Shared by ./build, ./aparejo and system-packages, which set $root first.

# shellcheck source=features/org.aparejo.platform/unix/locale.sh
. "$root/features/org.aparejo.platform/unix/locale.sh"

products=$root/releng/org.aparejo.product/target/products
built_from=$products/sources.cksum

# say ENGLISH SPANISH
say() {
  if [ "$language" = es ]; then echo "$2" >&2; else echo "$1" >&2; fi
}

# Names and contents of all that goes into the product, so that a deleted file counts too.
sources_checksum() (
  cd "$root" || exit
  find pom.xml targetplatform bundles translations features docs examples/houses examples/lab examples/surveys releng/codegen releng/org.aparejo.product \
    \( -name target -o -name src-gen -o -name test -o -name '.*' -o -name pom.tycho \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum
)

# Where the build leaves the product for this system.
product_folder() {
  case "$(uname -sm)" in
    "Linux x86_64") echo "$products/org.aparejo.product/linux/gtk/x86_64" ;;
    "Darwin arm64") echo "$products/org.aparejo.product/macosx/cocoa/aarch64/Aparejo.app/Contents/Eclipse" ;;
    MINGW* | MSYS*) echo "$products/org.aparejo.product/win32/win32/x86_64" ;;
    *)
      say "Aparejo is not built for $(uname -sm)." "Aparejo no se compila para $(uname -sm)."
      return 3
      ;;
  esac
}
