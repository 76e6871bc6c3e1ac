/* A scattering problem. To edit one, change a copy: others may be reading the original. */
#pragma once

#include "scene/curve.h"
#include "scene/settings.h"
#include "scene/wave.h"

#define SC_MOST_OBSTACLES 1000
#define SC_MOST_WAVES 1000
#define SC_MOST_PROBES 100000

/* The objects of a scene file, besides obstacles and waves. */
typedef enum {
  SC_SECTION_TOP,
  SC_SECTION_DISCRETIZATION,
  SC_SECTION_COMPRESSION,
  SC_N_SECTIONS
} ScSection;

typedef struct {
  char *title;          /* never NULL */
  GPtrArray *obstacles; /* of ScCurve */
  GArray *waves;        /* of ScWave */
  GArray *probes;       /* of ScPoint */
  GPtrArray *warnings;  /* of strings, about the file that it came from */
  ScSettings settings;
  char *unknown_keys[SC_N_SECTIONS]; /* JSON objects of what its file held besides, or NULL */
} ScScene;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScScene, sc_unref)

ScScene *sc_scene_new (void);
ScScene *sc_scene_copy (const ScScene *scene);

/* A copy at another wavenumber. */
ScScene *sc_scene_copy_at (const ScScene *scene, double k);

/* Sets a setting, or "direction", by its option name. A failure changes nothing. */
gboolean sc_scene_set (ScScene *scene, const char *name, const char *text, GError **error);

/* Gives an obstacle another boundary condition. */
void sc_scene_set_condition (ScScene *scene, guint obstacle, ScBoundaryCondition condition);

/* How many obstacles have this boundary condition. */
guint sc_scene_count_condition (const ScScene *scene, ScBoundaryCondition condition);

/* The degree to solve with: the setting's, or 3 if an obstacle is hard. The hypersingular operator
 * has no value at the knots of a rougher spline. */
int sc_scene_get_degree (const ScScene *scene);

/* 0.01 for the single layer, and 0.003 with the combined field or a hard obstacle. Those lose more
 * accuracy to the same ξ; docs/validation.md has the measurements. */
double sc_scene_get_default_xi (const ScScene *scene);

/* Moves a ξ that nobody chose to that default. Setting by name and reading a file do so already. */
void sc_scene_follow_defaults (ScScene *scene);

/* Turns the first plane wave or beam. */
gboolean sc_scene_set_direction (ScScene *scene, double degrees, GError **error);

/* Leaves the paper's mesh, which suits only the paper's shapes, for one by points per wavelength.
 * TRUE if the scene was on it. */
gboolean sc_scene_leave_paper_mesh (ScScene *scene);

/* A GArray of ScPoint: the point sources so close to an outline that the mesh refines toward them.
 * The paper's mesh has none. */
GArray *sc_scene_dup_near_sources (const ScScene *scene);

/* A text that is equal for two scenes exactly if they give the same results up to this stage. */
char *sc_scene_dup_key (const ScScene *scene, ScStage stage);

/* Whether two scenes differ at most in these settings, which end with NULL. */
gboolean sc_scene_matches (const ScScene *a, const ScScene *b, const char *const *except);

/* Fails with the first of the faults that scene/faults.h lists. */
gboolean sc_scene_validate (const ScScene *scene, GError **error);

/* The index of the obstacle that holds the point, or −1. */
int sc_scene_find_obstacle (const ScScene *scene, ScPoint point);

/* The length of all outlines together. */
double sc_scene_get_perimeter (const ScScene *scene);

static inline const ScCurve *
sc_scene_get_obstacle (const ScScene *scene, guint index) {
  return g_ptr_array_index (scene->obstacles, index);
}

static inline ScWave *
sc_scene_get_wave (const ScScene *scene, guint index) {
  return &g_array_index (scene->waves, ScWave, index);
}
