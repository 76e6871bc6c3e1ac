#include "cli/cli.h"

const ScCommand sc_commands[SC_N_COMMANDS] = {
  { SC_COMMAND_SOLVE,
    "solve",
    "SCENE",
    N_ ("Solve a scene, and print a summary or the report."),
    NULL,
    { "two-circles --xi 1% --compare", "kite --k 20 --boundary hard --far-field 8 --json" },
    sc_command_solve },
  { SC_COMMAND_SWEEP,
    "sweep",
    "SCENE",
    N_ ("Solve many times, and print a row of CSV for each solve."),
    N_ ("--k, --direction, --T and --xi take a list: a,b,c or first:step:last or "
        "first:xFACTOR:last. Several lists give their product. The window’s Sweep page opens the "
        "results."),
    { "circle --placement recompress --k 16:x2:1024 > circle.csv",
      "kite --placement none --direction 0:2:358 > echo.csv",
      "polygon --k 16:16:512 --shard 2/4 > part-2.csv" },
    sc_command_sweep },
  { SC_COMMAND_CHECK,
    "check",
    "SCENE",
    N_ ("Validate a scene and measure its obstacles, without solving."),
    NULL,
    { "polygon --k 512" },
    sc_command_check },
  { SC_COMMAND_RENDER,
    "render",
    "SCENE --view NAME -o FILE",
    N_ ("Draw a view as PNG, SVG or PDF, or the moving field as GIF."),
    NULL,
    { "polygon --view sparsity -o sparsity.pdf", "kite --k 12 --view field -o wave.gif" },
    sc_command_render },
  { SC_COMMAND_EXPORT,
    "export",
    "SCENE --data NAME -o FILE",
    N_ ("Write numbers of the solution as CSV, NumPy or Matrix Market."),
    NULL,
    { "kite --data matrix -o kite.mtx", "kite --data field --size 200x200 -o field.npy" },
    sc_command_export },
  { SC_COMMAND_IMPORT,
    "import",
    "FILE",
    N_ ("Print a scene made from an SVG, DXF, PNG, JPEG or point list."),
    NULL,
    { "wing.dat --size 2 > wing.scene.json" },
    sc_command_import },
};

const ScCommand *
sc_command_find (const char *name) {
  for (const ScCommand *command = sc_commands; command < sc_commands + SC_N_COMMANDS; command++)
    if (g_str_equal (command->name, name))
      return command;
  return NULL;
}
