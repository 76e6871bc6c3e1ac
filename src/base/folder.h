/* Where the programs' own files are: installed under any prefix, or still in a build folder. */
#pragma once

/* The folder BUILT of the build that holds this program, or else the folder INSTALLED, which is
 * absolute or counts from the prefix (SC_LOCALE_DIR, SC_SCHEMA_DIR). The caller frees it. */
char *sc_folder_find (const char *built, const char *installed);
