/* Tables as planners type and export them: each reads as its sketch, or is refused with a cause. */
#include "solver/formats/dates.h"
#include "tests/formats/tests.h"

typedef struct {
    const char *name;
    const char *text;
    const char *sketch;  /* NULL if the table must be refused */
    const char *message; /* part of the error, or of a warning */
    MwReadOptions options;
} Case;

#define JMT "job,machine,time\n"
#define DATED "job,machine,time (min),release,due\n"
#define MARCH_15 "minutes from 2027-03-15 00:00; "
#define COLUMNS(...)                                                                               \
    {                                                                                              \
        .columns = (const char *const[])                                                           \
        {                                                                                          \
            __VA_ARGS__, NULL                                                                      \
        }                                                                                          \
    }

static const Case cases[] = {
    {"title-and-notes",
     "Plan, week 11\n\nJOB , Machine,TIME\n,,\nA,Saw,5\n---,---,---\nJob,Machine,Time\n a , SAW "
     ",6\nPrinted on Monday\n",
     "A: Saw 5, Saw 6", "Printed on Monday"},
    {"job-as-heading", JMT "A,,\n,Saw,5\n,Mill,6\n", "A: Saw 5, Mill 6"},
    {"totals", JMT "A,Saw,5\nA Total,,5\nTotal,Saw,1\nSumme:,,6\n", "A: Saw 5; Total: Saw 1",
     "as a total"},
    {"total-without-label", "job,time\nA,5\nB,6\n,11\n", "A: M1 5; B: M1 6", "as a total"},
    {"quotes", JMT "\"Big, \"\"red\"\"\nframe\",3\" saw,5\n=\"007\",Saw,1\n",
     "Big, \"red\"\nframe: 3\" saw 5; 007: Saw 1"},
    {"open-quote", JMT "\"A,Saw,5\nB,Saw,6\n", NULL, "Line 2: A quotation mark"},
    {"unquoted-decimal-comma", JMT "A,Saw,12,5\n", NULL, "Line 2, column D"},
    {"separator-line", "sep=;\njob;machine;time\nA;Saw;1,5\n", "A: Saw 1.5"},
    {"bars", "| Job | Machine | Time |\n|---|---|---|\n| A | Saw | 5 |\n", "A: Saw 5"},
    {"all-numbers", "job\tmachine\ttime\n1\t2\t5\n1\t1\t3\n", "1: 2 5, 1 3"},
    {"steps-order-rows", "job,op,machine,time\nA,Op 100,Mill,2\nB,Op 10,Saw,3\nA,Op 20,Saw,1\n",
     "A: Saw 1, Mill 2; B: Saw 3"},
    {"steps-as-numbers-are-spelt", "job,step,machine,time\nA,1E+01,Mill,2\nA,２,Saw,1\n",
     "A: Saw 1, Mill 2"},
    {"words-are-no-steps", "job,operation,machine,time\nA,Weld 2,W,2\nA,Cut 1,Saw,1\n",
     "A: “Weld 2” W 2, “Cut 1” Saw 1"},
    {"order-of-steps", "Job,Order,Machine,Time\nA,2,Mill,5\nA,1,Saw,3\n", "A: Saw 3, Mill 5"},
    {"hour-alone", DATED "A,S,1,2027-03-15,3/15/2027 2 PM\n", MARCH_15 "A due=840: S 1"},
    {"missing-step", "job,step,machine,time\nA,1,Saw,2\nA,,Mill,1\n", NULL,
     "Line 3: The step’s number is missing"},
    {"repeated-row", "job,step,machine,time\nA,1,Saw,2\nA,1,Saw,2\n", NULL, "listed twice"},
    {"machine-lists", JMT "A,\"Mill 1, Mill 2\",2\nB,Cut/Trim,1\nC,Saw;Mill 1,3\n",
     "A: Mill 1 2|Mill 2 2; B: Cut/Trim 1; C: Saw 3|Mill 1 3", "“Cut/Trim” was read as one"},
    {"parts-of-one-order", "order,part,machine,time\n7,Lid,Saw,1\n7,Box,Saw,2\n", "7: Saw 1, Saw 2",
     "read as one job"},
    {"spanish", "Nº de orden;Operación;Máquina;Duración (horas);Prioridad\nA;10;Torno;1,5;2\n",
     "hours; A weight=2: Torno 1.5", "Priorities"},
    {"chinese", "工单号,工序,设备,加工时间（分钟）\n甲,1,车床,5\n", "minutes; 甲: 车床 5"},
    {"erp-headings",
     "WorkOrderNo,Oper. No.,WORK_CTR,Order Qty,Setup [h],Run (min/pc),Weight "
     "(kg)\nA,10,Saw,4,0.5,2,80\n",
     "minutes; A quantity=4: Saw 30+2x", "“Weight (kg)”"},
    {"unit-columns", "job,machine,qty,unit,setup,unit,time per piece,unit\nA,Saw,2,PCS,1,H,3,MIN\n",
     "minutes; A quantity=2: Saw 60+3x"},
    {"unit-row", JMT ",,h\nA,Saw,2\n", "hours; A: Saw 2"},
    {"total-is-not-added", "job,machine,qty,setup,cycle time,total time\nA,Saw,2,1,3,7\n",
     "A quantity=2: Saw 1+3x"},
    {"tiny-time-per-piece", "job,machine,qty,hours per piece\nA,Saw,10000,0.0004\n",
     "hours; A quantity=10000: Saw 4"},
    {"unknown-time-per-piece", "job,machine,qty,setup,time per piece\nA,Saw,2,1,n/a\n", NULL,
     "“n/a” is not a time"},
    {"one-machine-without-time", "job,time,due\nA,,9\nB,3,6\n", NULL,
     "Line 2: The time is missing"},
    {"each", "Order,Machine,Qty,Setup per lot (min),Time (min each)\nA,S,10,3,2\n",
     "minutes; A quantity=10: S 3+2x"},
    {"units-after-all-times",
     "Job,W/C,Setup,Run Time,Setup Unit Code,Run Unit Code\nA,S,1,5,HOURS,MINUTES\n",
     "minutes; A: S 65"},
    {"unit-in-title", "Times in hours\n" JMT "A,S,2\n", "hours; A: S 2"},
    {"two-header-rows", "Job,Machine,Setup,Run\n,,time (h),time (min)\nA,S,1,2\n",
     "minutes; A: S 62"},
    {"departments-as-machines", "Job,Department,Hours\nA,Cut,1\nA,Weld,2\n",
     "hours; A: Cut 1, Weld 2"},
    {"named-steps", "Job,Step,Machine,Time\nA,Cut,M1,5\nA,Cut,M2,6\nA,Sew,M3,7\nB,Sew,M3,1\n",
     "A: “Cut” M1 5|M2 6, “Sew” M3 7; B: “Sew” M3 1"},
    {"repeated-operation", "Job,Operation,Machine,Time\nA,Cut,M1,5\nA,Cut,M2,6\n",
     "A: “Cut” M1 5, “Cut” M2 6", "read as two steps"},
    {"tenth-step", "job,step,machine,time\nA,1.1,Saw,1\nA,1.10,Mill,2\n", NULL, "the same number"},
    {"position-of-steps", "job,position,machine,time\nA,2,Mill,5\nA,1,Saw,6\n", "A: Saw 6, Mill 5"},
    {"footers", JMT "A,Saw,5\n*,,5\nRecords:,1\n", "A: Saw 5", "“Records:” was skipped"},
    {"deliver-by", "job,time,deliver by\nA,5,10\n", "A due=10: M1 5"},
    {"textbook-symbols", "job,p,d,w\n1,5,10,2\n", "1 due=10 weight=2: M1 5"},
    {"aligned",
     "Open orders\n\nWork Order  Machine  Time (min)  Due\n----------  -------\n"
     "Big frame   Saw 1            12   30\n            Mill            4.5\nTotal                 "
     "     16.5\n",
     "minutes; Big frame due=30: Saw 1 12, Mill 4.5"},
    {"single-spaces", "job machine time\n1 1 5\n1 2 3\n", "1: 1 5, 2 3"},
    {"single-spaces-in-a-name", "job machine time\nA Big Saw 5\n", NULL,
     "Line 2: The cells do not line up"},
    {"aligned-matrix", "Job  Cut  Sew  Pack\nA      5    3     2\nB      4          1\n",
     "A: Cut 5, Sew 3, Pack 2; B: Cut 4, Pack 1"},
    {"two-time-columns", "job,machine,time,time\nA,Saw,1,2\n", NULL, "--column time=#4"},
    {"unknown-headings", "Ref,Where,Effort\nA,Saw,1\nA,Mill,2\n", NULL, "“Effort”"},
    {"assigned", "Ref,Where,Effort\nA,Saw,1\n", "A: Saw 1", NULL,
     COLUMNS("job=ref", "machine=#2", "time=Effort")},
    {"no-header", "A,Saw,1\n", "A: Saw 1", NULL, COLUMNS("job=#1", "machine=#2", "time=#3")},
    {"unknown-role", JMT "A,Saw,1\n", NULL, "ROLE=HEADER", COLUMNS("tim=time")},
    {"all-errors", JMT "A,Saw,soon\nB,,2\n", NULL, "1:30.\ntable: Line 3: The machine is missing"},

    {"thousands", "job;machine;time\nA;S;1.234\nB;S;2,5\nC;S;1 000\nD;S;1'000\n",
     "A: S 1234; B: S 2.5; C: S 1000; D: S 1000"},
    {"point-or-thousands", "job;machine;time\nA;S;1.234\n", NULL, "--decimal comma"},
    {"comma-or-thousands", JMT "A,S,\"1,234\"\n", NULL, "--decimal point"},
    {"mark-chosen", "job;machine;time\nA;S;1.234\n", "A: S 1234", NULL, {.decimal = "comma"}},
    {"point-between-commas", JMT "A,S,1.234\nB,S,0.33333\n", "A: S 1.234; B: S 0.333", "rounded"},
    {"units-in-cells", JMT "A,S,1 h 30 min\nB,S,2h\nC,S,25:15\n",
     "minutes; A: S 90; B: S 120; C: S 1515"},
    {"last-unit-implied", JMT "A,S,1h30\nB,S,1h 30m\nC,S,1d2\n",
     "minutes; A: S 90; B: S 90; C: S 1560"},
    {"nothing-below-seconds", JMT "A,S,1s30\n", NULL, "is not a time"},
    {"iso-durations", JMT "A,S,PT1H30M\nB,S,PT8H0M0S\nC,S,P0Y0M1DT0.5H\nD,S,PT0S\n",
     "minutes; A: S 90; B: S 480; C: S 1470; D: S 0"},
    {"iso-month", JMT "A,S,P1M\n", NULL, "“P1M” is not a time"},
    {"iso-out-of-order", JMT "A,S,PT30M1H\n", NULL, "is not a time"},
    {"durations-in-a-matrix", "Job,Cut,Sew\nP1D,PT1H,1h30\nP2D,PT5M,PT2H\n",
     "minutes; P1D: Cut 60, Sew 90; P2D: Cut 5, Sew 120"},
    {"clock-beside-number", JMT "A,S,1:30\nB,S,2\n", NULL, "--time-unit hours"},
    {"clock-under-minutes", "job,machine,time (min)\nA,S,1:30\n", NULL, "minutes and seconds"},
    {"minutes-and-seconds", "job,machine,time (mm:ss)\nA,S,1:30\n", "seconds; A: S 90"},
    {"past-the-limit", JMT "A,S,1e13\n", NULL, "limit"},

    {"day-first", DATED "A,S,1,15/03/2027,01/04/2027\n", MARCH_15 "A due=25920: S 1"},
    {"month-first", DATED "A,S,1,3/15/2027,4/1/2027 2:30 PM\n", MARCH_15 "A due=25350: S 1"},
    {"month-names", DATED "A,S,1,15. März 2027,\"Mar 16, 2027\"\n", MARCH_15 "A due=2880: S 1"},
    {"both-orders", DATED "A,S,1,15/03/2027,03/16/2027\n", NULL, "Write all dates the same way"},
    {"order-chosen",
     DATED "A,S,1,01/02/2027,\n",
     "minutes from 2027-01-02 00:00; A: S 1",
     NULL,
     {.dates = "mdy"}},
    {"serial-dates", DATED "A,S,1,46461,46462.5\n", MARCH_15 "A due=2160: S 1", "15 March 2027"},
    {"serial-or-time", "job,machine,time,due\nA,S,1,46461\n", NULL, "--dates serial"},
    {"compact-dates", DATED "A,S,1,20270315,20270315\n", MARCH_15 "A due=1440: S 1"},
    {"stamped-dates", DATED "A,S,1,2027-03-15 00:00:00,2027-03-15 00:00:00\n",
     MARCH_15 "A due=1440: S 1", "end of that day"},
    {"clocks-without-colons",
     DATED
     "A,S,1,20270315000000,20270315T0630\nB,S,1,,15.3.2027 6.31\nC,S,1,,2027年3月15日 6时32分\n",
     MARCH_15 "A due=390: S 1; B due=391: S 1; C due=392: S 1"},
    {"clock-in-its-own-column",
     "job,hours,release,due date,due time\nA,1,2027-03-15,2027-03-15,14:00\n",
     "hours from 2027-03-15 00:00; A due=14: M1 1"},
    {"no-date", DATED "A,S,1,2027-03-15,31.12.9999\nB,S,1,00.00.0000,-\n",
     MARCH_15 "A: S 1; B: S 1"},
    {"no-such-day", DATED "A,S,1,2027-03-15,2027-02-30\n", NULL, "no such day"},
    {"number-among-dates", DATED "A,S,1,2027-03-15,12\n", NULL, "“12” is no date"},
    {"dates-need-a-unit", "job,machine,time,due\nA,S,1,2027-03-15\n", NULL, "--time-unit minutes"},

    {"matrix", "Job,Cut (h),Sew (min),Due (h),Total\nA,1,5,2,6\nB,-,3,,3\nTotal,1,8,,9\n",
     "minutes; A due=120: Cut 60, Sew 5; B: Sew 3", "row for each job"},
    {"matrix-with-a-failed-formula", "Job,Cut,Sew,Pack\nA,1,#DIV/0!,2\n", NULL, "Line 2, column C"},
    {"matrix-turned", ",J1,J2\nM1,,2\nM2,3,4\n", "J1: M2 3; J2: M1 2, M2 4"},
    {"matrix-turned-under-job", "Job,A,B\nMachine 1,5,6\nMachine 2,1,2\n",
     "A: Machine 1 5, Machine 2 1; B: Machine 1 6, Machine 2 2"},
    {"one-machine-turned", "jobs,1,2\npj,5,6\ndj,10,20\nwj,1,2\n",
     "1 due=10: M1 5; 2 due=20 weight=2: M1 6"},
    {"machine-d-is-not-days", "Job,Machine C,Machine D\nA,1,2\n", "A: Machine C 1, Machine D 2"},
    {"stage-called-processing", "Job,Washing,Processing\nA,1,2\n", "A: Washing 1, Processing 2"},
    {"matrix-per-piece", "Part,Qty,Cut (min/pc),Sew (min)\nA,10,2,3\n",
     "minutes; A quantity=10: Cut 0+2x, Sew 3"},
    {"matrix-under-a-spanning-heading", "Job,Time (min),,Due (h)\n,Cut,Sew,\nA,1,2,3\n",
     "minutes; A due=180: Cut 1, Sew 2"},
    {"steps-by-machines", "Job,Operation,M1,M2\nA,1,5,7\n,2,-,6\nB,1,3,\n",
     "A: M1 5|M2 7, M2 6; B: M1 3"},
    {"routes-along-rows", "Job,Machine 1,Time 1,Machine 2,Time 2\nA,Saw,5,Mill,6\nB,Mill,7,,\n",
     "A: Saw 5, Mill 6; B: Mill 7"},
    {"matrices-in-one-sheet", "Times,O1,O2\nJ1,5,6\nJ2,7,8\nMachines,O1,O2\nJ1,1,0\nJ2,0,1\n",
     "J1: M2 5, M1 6; J2: M1 7, M2 8"},
    {"matrix-with-a-row-of-units", "Job,Cut,Sew\n,h,min\nA,1,2\n", "minutes; A: Cut 60, Sew 2"},
    {"matrices-in-two-orders", "Times,O2,O1\nJ1,5,6\nMachines,O1,O2\nJ1,2,1\n", NULL,
     "the same order"},
    {"times-by-machine", "Times,M1,M2\nJ1,5,6\nMachines,O1,O2\nJ1,2,1\n", "J1: M2 6, M1 5"},
};

static void test_case(gconstpointer data)
{
    const Case *table = data;
    g_autoptr(GBytes) bytes = mw_text_bytes(table->text);
    g_autofree char *reading = mw_sketch_reading(bytes, "table", &table->options);
    g_autofree char *text = g_strconcat("^", reading, NULL);
    g_autofree char *opening =
        table->sketch ? g_strconcat("^", table->sketch, "\n", NULL) : g_strdup("^error: ");
    mw_assert_contains(text, opening);
    if (table->message)
        mw_assert_contains(text, table->message);
}

static void test_time_zero_is_today_without_releases(void)
{
    gint64 before = mw_today();
    g_autoptr(GBytes) bytes = mw_text_bytes("job,hours,due\nA,1,2090-01-01\n");
    g_autoptr(MwShop) shop = mw_shop_read_bytes(bytes, "table", NULL, NULL);
    g_assert_cmpint(shop->start * 1000, >=, before);
    g_assert_cmpint(shop->start * 1000, <=, mw_today());
}

static void test_preview_reassigns_a_column(void)
{
    g_autoptr(MwImport) import =
        mw_import_open_text("Title\nJob\tMachine\tTime\tActual\nA\tSaw\t1\t2\n", NULL);
    g_autoptr(MwReading) first = mw_import_read(import, NULL, NULL);
    g_assert_cmpint(first->header_row, ==, 2);
    g_assert_cmpint(g_array_index(first->columns, MwTableColumn, 3).role, ==, MW_ROLE_SKIP);
    g_assert_cmpstr(((GStrv)first->sample_rows->pdata[0])[1], ==, "Saw");

    g_auto(GStrv) columns = mw_reading_assignment(first, 3, MW_ROLE_TIME);
    MwReadOptions options = {.columns = (const char *const *)columns, .time_unit = "hours"};
    g_autoptr(MwReading) second = mw_import_read(import, &options, NULL);
    g_autofree char *sketch = mw_sketch_shop(second->shop);
    g_assert_cmpstr(sketch, ==, "hours; A: Saw 2");
    g_assert_cmpstr(second->header_key, ==, first->header_key);
}

void mw_add_table_tests(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/tables/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/tables/time-zero-is-today-without-releases",
                    test_time_zero_is_today_without_releases);
    g_test_add_func("/tables/preview-reassigns-a-column", test_preview_reassigns_a_column);
}
