#!/usr/bin/env bash
# Installs what is in release/ and has each app test itself. It changes the machine, so it is for the workflow.
set -euxo pipefail
cd "$(dirname "$0")/../../release"

case "$(uname -s)" in
  Linux)
    sudo apt-get install -y xvfb ./*.deb
    # Under Ubuntu's own restrictions, which the package's AppArmor profile must satisfy.
    xvfb-run -a dogear --self-test
    # An AppImage can bring no profile, and without user namespaces it runs unsandboxed.
    sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
    xvfb-run -a ./*.AppImage --self-test
    ;;
  Darwin)
    # The app for Intel runs through Rosetta.
    softwareupdate --install-rosetta --agree-to-license
    for image in ./*.dmg; do
      folder=$(mktemp -d)
      hdiutil attach "$image" -nobrowse -mountpoint "$folder/image"
      ditto "$folder/image/Dogear.app" "$folder/Dogear.app"
      hdiutil detach "$folder/image" -force
      "$folder/Dogear.app/Contents/MacOS/Dogear" --self-test
    done
    ;;
  *)
    # Git Bash would take the switches for paths.
    export MSYS_NO_PATHCONV=1
    reader() { reg query 'HKCR\.pdf' /ve 2>/dev/null | grep REG_SZ | grep -v 'value not set' || true; }
    before=$(reader)
    ./Dogear*Setup*.exe /S
    reg query 'HKCR\.pdf\OpenWithProgids' /v Dogear.pdf
    [ "$(reader)" = "$before" ]
    "$PROGRAMFILES/Dogear/Dogear.exe" --self-test | cat
    ;;
esac
