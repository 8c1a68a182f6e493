extends: scripts/installer/homepage.cjs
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
toolsets:
  # Its runtime needs no libfuse2, and its launcher does not always pass --no-sandbox.
  appimage: 1.0.3

extraMetadata:
  main: dist/shell/main.js
  # Ties a window to its launcher on Linux.
  desktopName: org.dogear.editor.desktop
files:
  - dist/**
  - resources/sample.pdf
  - resources/icon.png
  - LICENSE
  - '!dist/index.d.ts'
  - '!**/*.map'
  # Of the OCR engines' many builds one each is used, and of Tesseract's data the smaller kind.
  - '!node_modules/tesseract.js-core/tesseract-core{,-lstm,-simd-lstm,-relaxedsimd,-relaxedsimd-lstm}.*'
  - '!node_modules/tesseract.js-core/*.wasm.js'
  - '!node_modules/@tesseract.js-data/*/4.0.0/**'
  - '!node_modules/onnxruntime-web/lib/**'
  - '!node_modules/onnxruntime-web/dist/*.{asyncify,jsep,jspi,all,webgl,webgpu,bundle}.*'
  - '!node_modules/onnxruntime-web/dist/ort{,.min,.wasm,.wasm.min}.{js,mjs}'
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

# Each system offers Dogear under Open With, in its own way. A `fileAssociations` for all would take over .pdf on
# Windows, and change the icon of every PDF on Linux.
mac:
  fileAssociations:
    - ext: pdf
      name: PDF document
      role: Editor
      rank: Alternate
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]
win:
  target: nsis
nsis:
  oneClick: false
  include: scripts/installer/open-with.nsh
  perMachine: true
  allowToChangeInstallationDirectory: true
linux:
  category: Office
  mimeTypes: [application/pdf]
  syncDesktopName: true
  maintainer: The Dogear contributors
  synopsis: PDF outline editor
  target: [AppImage, deb]
