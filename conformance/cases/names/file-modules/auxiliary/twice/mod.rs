// So does a file beside this folder.
