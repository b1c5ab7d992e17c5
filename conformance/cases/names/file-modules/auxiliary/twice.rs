// The folder holds a file for this module too.
