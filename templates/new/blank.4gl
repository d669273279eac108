MAIN
  OPEN FORM main_form FROM "blank"
  DISPLAY FORM main_form
  MENU
    ON ACTION close
      EXIT MENU
  END MENU
END MAIN
