/* Everything that a solve depends on besides obstacles and waves. One table of settings drives the
 * scene file, the command line, the window's `set` action, its controls and the cache. */
#pragma once

#include "base/error.h"

#define SC_XI_AUTO (-1.0)
#define SC_SETTING_PER_OBSTACLE                                                                    \
  G_MAXSIZE /* the obstacles hold it, and only sc_scene_set sets it                                \
             */

/* The pipeline. A setting invalidates its own stage and the later ones. */
typedef enum {
  SC_STAGE_MESH,        /* with the dense matrix and its LU */
  SC_STAGE_WAVES,       /* the dense solution */
  SC_STAGE_CORRELATION, /* R */
  SC_STAGE_WINDOWS,     /* the windows and Ã */
  SC_STAGE_SOLUTION,
  SC_STAGE_REPORT,
} ScStage;

/* The equation on sound-soft obstacles. Hard ones always have Burton and Miller's. */
typedef enum {
  SC_FORMULATION_SINGLE_LAYER,
  SC_FORMULATION_COMBINED,
} ScFormulation;

typedef enum {
  SC_PLACEMENT_AUTO,
  SC_PLACEMENT_NONE,
  SC_PLACEMENT_CORRELATION,
  SC_PLACEMENT_RECOMPRESS,
  SC_PLACEMENT_VISIBILITY,
  SC_PLACEMENT_VISIBILITY_NAIVE,
} ScPlacement;

typedef enum {
  SC_WINDOW_SMOOTH,
  SC_WINDOW_BLOCK,
  SC_WINDOW_INTEGRATED,
} ScWindowShape;

typedef enum {
  SC_THRESHOLD_ROW,
  SC_THRESHOLD_GLOBAL,
} ScThreshold;

typedef enum {
  SC_SOLVER_GMRES,
  SC_SOLVER_DIRECT,
} ScSolver;

typedef enum {
  SC_PRECONDITIONER_BAND,
  SC_PRECONDITIONER_NONE,
} ScPreconditioner;

typedef enum {
  SC_STORAGE_AUTO,
  SC_STORAGE_RUNS,
  SC_STORAGE_TILES
} ScStorage;

typedef struct {
  double k;
  int degree; /* as asked for; see sc_scene_get_degree */
  double points_per_wavelength;
  double unknowns_per_k; /* positive for the paper's mesh, which ignores points_per_wavelength */
  int formulation;       /* ScFormulation */

  int placement;      /* ScPlacement */
  double k1;          /* 0 leaves it to the placement */
  double xi;          /* or SC_XI_AUTO */
  gboolean xi_chosen; /* else it follows the equation; see sc_scene_follow_defaults */
  double target_error;
  double T;
  gboolean T_chosen; /* by the user, for whichever placement; see sc_settings_get_width */
  int window;        /* ScWindowShape */
  int threshold;     /* ScThreshold */

  int solver;         /* ScSolver */
  int preconditioner; /* ScPreconditioner */
  int storage;        /* ScStorage */

  gboolean compare, condition;
  gboolean skip_dense_iterations; /* in a comparison: counting them costs as much as the LU */
  gboolean warm_start; /* GMRES starts from the dense solution: for previews while a slider moves */
  int far_field;
  int threads;       /* 0 for every core */
  double max_memory; /* bytes; 0 for the default budget */
} ScSettings;

typedef enum {
  SC_SETTING_NUMBER,   /* double */
  SC_SETTING_FRACTION, /* double; also reads "4%" */
  SC_SETTING_BYTES,    /* double; also reads "500M" and "2GiB" */
  SC_SETTING_INTEGER,  /* int */
  SC_SETTING_CHOICE,   /* int */
  SC_SETTING_FLAG,     /* gboolean */
} ScSettingType;

typedef struct {
  const char *name;  /* NULL ends a list */
  const char *label; /* untranslated */
  int value;
} ScChoice;

typedef struct {
  const char *name;    /* of the option */
  const char *section; /* the scene file's object: "" for the top, NULL if files do not hold it */
  const char *key;     /* in that object */
  ScSettingType type;
  ScStage stage;
  size_t offset; /* or SC_SETTING_PER_OBSTACLE */
  double initial, lowest, highest;
  double automatic; /* what "auto" stands for; NAN if it is not accepted */
  const ScChoice *choices;
  const char *help; /* untranslated */
} ScSetting;

/* The table, which ends with an entry without a name. */
const ScSetting *sc_setting_list (void);
const ScSetting *sc_setting_find (const char *name);

/* The choices' names, joined by `separator`. */
char *sc_setting_dup_choices (const ScSetting *setting, const char *separator);

/* Reads a value as people type it, and checks its range. The message does not name the setting. */
gboolean sc_setting_parse (const ScSetting *setting, const char *text, double *value,
                           GError **error);

/* The text that sc_setting_parse reads back as this value. */
char *sc_setting_format (const ScSetting *setting, double value);

void sc_settings_init (ScSettings *settings);
double sc_settings_get (const ScSettings *settings, const ScSetting *setting);

/* Stores a value that sc_setting_parse would give. */
void sc_settings_set (ScSettings *settings, const ScSetting *setting, double value);

/* The T to solve with. Visibility needs a wide ramp, and gets it unless the user chose T. */
double sc_settings_get_width (const ScSettings *settings);

gboolean sc_placement_is_geometric (ScPlacement placement);
