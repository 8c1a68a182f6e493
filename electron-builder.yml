appId: org.dogear.editor
productName: Dogear
copyright: Copyright (c) 2026 The Dogear contributors
directories:
  output: release
  buildResources: resources
icon: resources/icon.png
# No dependency has native code.
npmRebuild: false
publish: null

extraMetadata:
  main: dist/shell/main.js
files:
  - dist/**
  - resources/sample.pdf
  - LICENSE
  - '!dist/index.d.ts'
  - '!**/*.map'
  # OCR builds for browsers, and data for Tesseract's older engine.
  - '!node_modules/tesseract.js-core/*.wasm.js'
  - '!node_modules/@tesseract.js-data/eng/4.0.0/**'
# Worker threads and wasm cannot load from the archive. The shell and the window stay inside it.
asarUnpack:
  - dist/*.js
  - node_modules/**
  - package.json
  - resources/sample.pdf
extraResources:
  - from: dist/licenses
    to: licenses

electronFuses:
  runAsNode: false
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping fuses breaks the signature that Apple silicon insists on.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: pdf
    name: PDF document
    mimeType: application/pdf
    role: Editor
    # Offered under Open With; the user's reader stays the default.
    rank: Alternate

mac:
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]
win:
  target: nsis
nsis:
  oneClick: false
  # File associations need an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
linux:
  category: Office
  maintainer: The Dogear contributors
  synopsis: PDF outline editor
  target: [AppImage, deb]
