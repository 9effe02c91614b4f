#include "solver/formats/columns.h"

#include <glib/gi18n.h>

static const MwRoleInfo roles[MW_N_ROLES] = {
    [MW_ROLE_SKIP] = {"skip", N_("Skip"), N_("The column is not read")},
    [MW_ROLE_JOB] = {"job", N_("Job"),
                     N_("The order’s name or number; an empty cell continues the job above")},
    [MW_ROLE_STEP] = {"step", N_("Step"),
                      N_("A number that orders a job’s rows; rows with one number are "
                         "alternatives")},
    [MW_ROLE_OPERATION] = {"operation", N_("Operation"), N_("What the step is called")},
    [MW_ROLE_MACHINE] = {"machine", N_("Machine"),
                         N_("Where the step runs; put | between machines that can each do it")},
    [MW_ROLE_TIME] = {"time", N_("Time"), N_("How long the step takes, whatever the quantity")},
    [MW_ROLE_SETUP] = {"setup", N_("Setup"), N_("Time to get ready, added to the step’s time")},
    [MW_ROLE_TIME_PER_PIECE] = {"time_per_piece", N_("Time per piece"),
                                N_("Multiplied by the quantity, and added to the step’s time")},
    [MW_ROLE_QUANTITY] = {"quantity", N_("Quantity"), N_("How many pieces the job has")},
    [MW_ROLE_RELEASE] = {"release", N_("Release"), N_("The earliest that the job can start")},
    [MW_ROLE_DUE] = {"due", N_("Due"),
                     N_("When the job should be finished; a date alone means the end of that day")},
    [MW_ROLE_WEIGHT] = {"weight", N_("Weight"),
                        N_("How much it matters if the job is late; larger is more important")},
    [MW_ROLE_EARLINESS_WEIGHT] = {"earliness_weight", N_("Earliness weight"),
                                  N_("How much it matters if the job is early")},
    [MW_ROLE_TRIPS] = {"trips", N_("Trips"), N_("How many trips move the job between two cells")},
    [MW_ROLE_FAMILY] = {"family", N_("Family"),
                        N_("The kind of work, such as a colour, on which changeovers depend")},
    [MW_ROLE_CELL] = {"cell", N_("Cell"), N_("The part of the shop where the machine stands")},
    [MW_ROLE_TIME_UNIT] = {"time_unit", N_("Time unit"),
                           N_("The unit of the times in the row, such as min or h")},
};

const MwRoleInfo *mw_role_info(MwRole role)
{
    return &roles[role];
}

int mw_role_named(const char *name, gsize length)
{
    g_autofree char *wanted = g_ascii_strdown(name, (gssize)length);
    g_strdelimit(g_strstrip(wanted), "- ", '_');
    for (MwRole role = 0; role < MW_N_ROLES; role++)
        if (g_str_equal(roles[role].name, wanted))
            return (int)role;
    return MW_NONE;
}
