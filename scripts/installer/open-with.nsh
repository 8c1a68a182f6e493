; Offers Dogear under Open With. electron-builder's own association would make it the default for .pdf, for good.
!define DOGEAR_TYPE "Dogear.pdf"
!define DOGEAR_CLASSES "Software\Classes"

!macro tellExplorer
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

!macro customInstall
  WriteRegStr SHELL_CONTEXT "${DOGEAR_CLASSES}\${DOGEAR_TYPE}" "" "PDF document"
  WriteRegStr SHELL_CONTEXT "${DOGEAR_CLASSES}\${DOGEAR_TYPE}\DefaultIcon" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}",0'
  WriteRegStr SHELL_CONTEXT "${DOGEAR_CLASSES}\${DOGEAR_TYPE}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "${DOGEAR_CLASSES}\.pdf\OpenWithProgids" "${DOGEAR_TYPE}" ""
  !insertmacro tellExplorer
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "${DOGEAR_CLASSES}\.pdf\OpenWithProgids" "${DOGEAR_TYPE}"
  DeleteRegKey SHELL_CONTEXT "${DOGEAR_CLASSES}\${DOGEAR_TYPE}"
  !insertmacro tellExplorer
!macroend
