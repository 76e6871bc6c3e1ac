#include "scene/settings.h"

#include "scene/curve.h"

#include <math.h>

#define VISIBILITY_WIDTH 0.15
#define FIELD(name) G_STRUCT_OFFSET (ScSettings, name)

static const ScChoice degrees[] = {
  { "0", N_ ("Constant"), 0 }, { "1", N_ ("Linear"), 1 }, { "3", N_ ("Cubic"), 3 }, { 0 }
};
static const ScChoice boundaries[] = { { "soft", N_ ("Sound-soft"), SC_BOUNDARY_SOFT },
                                       { "hard", N_ ("Sound-hard"), SC_BOUNDARY_HARD },
                                       { 0 } };
static const ScChoice formulations[] = {
  { "single-layer", N_ ("Single layer"), SC_FORMULATION_SINGLE_LAYER },
  { "combined", N_ ("Combined field"), SC_FORMULATION_COMBINED },
  { 0 },
};
static const ScChoice placements[] = {
  { "auto", N_ ("Automatic"), SC_PLACEMENT_AUTO },
  { "none", N_ ("None (dense)"), SC_PLACEMENT_NONE },
  { "correlation", N_ ("Correlations"), SC_PLACEMENT_CORRELATION },
  { "recompress", N_ ("Recompression"), SC_PLACEMENT_RECOMPRESS },
  { "visibility", N_ ("Visibility"), SC_PLACEMENT_VISIBILITY },
  { "visibility-naive", N_ ("Naive visibility"), SC_PLACEMENT_VISIBILITY_NAIVE },
  { 0 },
};
static const ScChoice windows[] = {
  { "smooth", N_ ("Smooth"), SC_WINDOW_SMOOTH },
  { "block", N_ ("Block"), SC_WINDOW_BLOCK },
  { "integrated", N_ ("Integrated"), SC_WINDOW_INTEGRATED },
  { 0 },
};
static const ScChoice thresholds[] = { { "row", N_ ("Row"), SC_THRESHOLD_ROW },
                                       { "global", N_ ("Matrix"), SC_THRESHOLD_GLOBAL },
                                       { 0 } };
static const ScChoice solvers[] = { { "gmres", N_ ("GMRES"), SC_SOLVER_GMRES },
                                    { "direct", N_ ("Direct"), SC_SOLVER_DIRECT },
                                    { 0 } };
static const ScChoice preconditioners[] = { { "band", N_ ("Band"), SC_PRECONDITIONER_BAND },
                                            { "none", N_ ("None"), SC_PRECONDITIONER_NONE },
                                            { 0 } };
static const ScChoice storages[] = { { "auto", N_ ("Automatic"), SC_STORAGE_AUTO },
                                     { "runs", N_ ("Runs"), SC_STORAGE_RUNS },
                                     { "tiles", N_ ("Tiles"), SC_STORAGE_TILES },
                                     { 0 } };

/* Name, section, key, type, stage, field, initial, lowest, highest, "auto", choices, help. */
static const ScSetting table[] = {
  { "k", "", "k", SC_SETTING_NUMBER, SC_STAGE_MESH, FIELD (k), 1, 1e-12, 1e15, NAN, NULL,
    N_ ("The wavenumber, 2π over the wavelength. A higher k means shorter waves, more unknowns and "
        "more to gain from compression.") },
  { "degree", "discretization", "degree", SC_SETTING_CHOICE, SC_STAGE_MESH, FIELD (degree), 3, 0, 0,
    NAN, degrees,
    N_ ("The degree of the splines that describe the density. A higher degree is more accurate "
        "with the same number of unknowns.") },
  { "ppw", "discretization", "points_per_wavelength", SC_SETTING_NUMBER, SC_STAGE_MESH,
    FIELD (points_per_wavelength), 8, 1, 1000, NAN, NULL,
    N_ ("Points per wavelength along the boundary; corners, tight curves and gaps get more. It "
        "replaces unknowns per k.") },
  { "unknowns-per-k", "discretization", "unknowns_per_k", SC_SETTING_NUMBER, SC_STAGE_MESH,
    FIELD (unknowns_per_k), 0, 1e-12, 1e15, NAN, NULL,
    N_ ("The paper’s mesh: this many unknowns per unit of k on every obstacle, whatever its size. "
        "It replaces points per wavelength.") },
  { "boundary", NULL, NULL, SC_SETTING_CHOICE, SC_STAGE_MESH, SC_SETTING_PER_OBSTACLE, 0, 0, 0, NAN,
    boundaries,
    N_ ("The boundary condition. On a sound-soft obstacle the total field is zero, like the "
        "pressure at the surface of water. On a sound-hard one its normal derivative is, as at a "
        "rigid wall.") },
  { "formulation", "discretization", "formulation", SC_SETTING_CHOICE, SC_STAGE_MESH,
    FIELD (formulation), 0, 0, 0, NAN, formulations,
    N_ ("The integral equation on sound-soft obstacles. The single layer is the paper’s, and is "
        "nearly singular wherever the inside of an obstacle would resonate. The combined field has "
        "no resonances.") },
  { "placement", "compression", "placement", SC_SETTING_CHOICE, SC_STAGE_CORRELATION,
    FIELD (placement), SC_PLACEMENT_AUTO, 0, 0, NAN, placements,
    N_ ("What decides where the windows go: the correlations of a dense solution, correlations "
        "renewed at each doubling of k, or geometry alone. Automatic takes the first up to 4096 "
        "unknowns and the second above.") },
  { "k1", "compression", "k1", SC_SETTING_NUMBER, SC_STAGE_CORRELATION, FIELD (k1), 0, 1e-12, 1e15,
    0, NULL,
    N_ ("The wavenumber of the dense solve whose correlations place the first windows, or "
        "“auto”.") },
  { "T", "compression", "T", SC_SETTING_FRACTION, SC_STAGE_CORRELATION, FIELD (T), 0.02, 0.001,
    0.25, NAN, NULL,
    N_ ("The width of a window’s ramp, as a fraction of the way round an obstacle. A wider ramp "
        "cuts more gently, and keeps more entries.") },
  { "xi", "compression", "xi", SC_SETTING_FRACTION, SC_STAGE_WINDOWS, FIELD (xi), 0.01, 0, 1,
    SC_XI_AUTO, NULL,
    N_ ("The threshold ξ: parts of the boundary whose correlation is below this share of the "
        "largest are cut. A higher ξ is sparser and less accurate. “auto” meets the target "
        "error.") },
  { "target-error", "compression", "target_error", SC_SETTING_FRACTION, SC_STAGE_WINDOWS,
    FIELD (target_error), 0.01, 1e-6, 1, NAN, NULL,
    N_ ("The forward error that an automatic ξ must not exceed.") },
  { "window", "compression", "window", SC_SETTING_CHOICE, SC_STAGE_WINDOWS, FIELD (window),
    SC_WINDOW_SMOOTH, 0, 0, NAN, windows,
    N_ ("Smooth windows weight the entries. Block windows keep the same entries unweighted, and "
        "their sharp edges radiate. Integrated windows put the weight inside the integral.") },
  { "threshold", "compression", "threshold", SC_SETTING_CHOICE, SC_STAGE_WINDOWS, FIELD (threshold),
    SC_THRESHOLD_ROW, 0, 0, NAN, thresholds,
    N_ ("Whether ξ is a share of the largest correlation in each row, or in the whole matrix.") },
  { "storage", NULL, NULL, SC_SETTING_CHOICE, SC_STAGE_WINDOWS, FIELD (storage), 0, 0, 0, NAN,
    storages,
    N_ ("Runs store every entry that the windows keep. Tiles store them as products of low rank, "
        "which takes far less at a high k.") },
  { "solver", NULL, NULL, SC_SETTING_CHOICE, SC_STAGE_SOLUTION, FIELD (solver), SC_SOLVER_GMRES, 0,
    0, NAN, solvers,
    N_ ("Solve the compressed system by iteration, or by LU factorization if it is small.") },
  { "preconditioner", NULL, NULL, SC_SETTING_CHOICE, SC_STAGE_SOLUTION, FIELD (preconditioner),
    SC_PRECONDITIONER_BAND, 0, 0, NAN, preconditioners,
    N_ ("Solving with the entries near the diagonal first spares GMRES about half its "
        "iterations.") },
  { "compare", NULL, NULL, SC_SETTING_FLAG, SC_STAGE_SOLUTION, FIELD (compare), 0, 0, 1, NAN, NULL,
    N_ ("Also solve without compression, and report how far the two solutions differ.") },
  { "condition", NULL, NULL, SC_SETTING_FLAG, SC_STAGE_REPORT, FIELD (condition), 0, 0, 1, NAN,
    NULL, N_ ("Also report the condition number: how much the matrix can magnify an error.") },
  { "far-field", NULL, NULL, SC_SETTING_INTEGER, SC_STAGE_REPORT, FIELD (far_field), 0, 0, 100000,
    NAN, NULL, N_ ("Also report the far field, at this many equally spaced angles.") },
  { "threads", NULL, NULL, SC_SETTING_INTEGER, SC_STAGE_REPORT, FIELD (threads), 0, 1, 1024, 0,
    NULL, N_ ("The number of threads. By default there is one for each core.") },
  { "max-memory", NULL, NULL, SC_SETTING_BYTES, SC_STAGE_REPORT, FIELD (max_memory), 0, 1e6, 1e15,
    0, NULL,
    N_ ("The memory that a solve may use, such as 500M or 8G. By default it is three quarters of "
        "what is free.") },
  { 0 },
};

const ScSetting *
sc_setting_list (void) {
  return table;
}

const ScSetting *
sc_setting_find (const char *name) {
  for (const ScSetting *setting = table; setting->name != NULL; setting++)
    if (g_str_equal (setting->name, name))
      return setting;
  return NULL;
}

static gboolean
is_whole (const ScSetting *setting) {
  return setting->type >= SC_SETTING_INTEGER;
}

double
sc_settings_get (const ScSettings *settings, const ScSetting *setting) {
  if (setting->offset == SC_SETTING_PER_OBSTACLE)
    return setting->initial;
  const void *field = (const char *) settings + setting->offset;
  return is_whole (setting) ? *(const int *) field : *(const double *) field;
}

static void
store (ScSettings *settings, const ScSetting *setting, double value) {
  if (setting->offset == SC_SETTING_PER_OBSTACLE)
    return;
  void *field = (char *) settings + setting->offset;
  if (is_whole (setting))
    *(int *) field = (int) value;
  else
    *(double *) field = value;
}

void
sc_settings_init (ScSettings *settings) {
  *settings = (ScSettings){ 0 };
  for (const ScSetting *setting = table; setting->name != NULL; setting++)
    store (settings, setting, setting->initial);
}

void
sc_settings_set (ScSettings *settings, const ScSetting *setting, double value) {
  store (settings, setting, value);
  if (setting->offset == FIELD (points_per_wavelength))
    settings->unknowns_per_k = 0;
  if (setting->offset == FIELD (T))
    settings->T_chosen = TRUE;
  if (setting->offset == FIELD (xi))
    settings->xi_chosen = TRUE;
}

gboolean
sc_placement_is_geometric (ScPlacement placement) {
  return placement == SC_PLACEMENT_VISIBILITY || placement == SC_PLACEMENT_VISIBILITY_NAIVE;
}

double
sc_settings_get_width (const ScSettings *settings) {
  gboolean widen = sc_placement_is_geometric (settings->placement) && !settings->T_chosen;
  return widen ? VISIBILITY_WIDTH : settings->T;
}
