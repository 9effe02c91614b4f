#include "solver/formats/table/heading.h"

#include "solver/formats/encoding.h"
#include "solver/formats/table/spelling.h"

#define LONGEST_HEADING 120

#define TOTAL_TIMES "totaltime totalduration gesamtzeit gesamtdauer tiempototal 总工时 总时间"
#define PRIORITIES "priority prio prioritat prioritaet prioridad 优先级"

/* Without spaces, accents or case; the likelier ones first. */
static const char *const synonyms[MW_N_ROLES] = {
    [MW_ROLE_JOB] =
        "job jobs workorder wo productionorder prodorder manufacturingorder mo shoporder joborder "
        "fertigungsauftrag produktionsauftrag arbeitsauftrag fa auftrag auftrags auftrage "
        "ordendetrabajo ordendefabricacion ordendeproduccion ot of trabajo trabajos 工单 生产订单 "
        "作业 工件 order orders orden pedido 订单 lot batch los charge lote 批次 salesorder "
        "project projekt proyecto part item product artikel teil teile produkt pieza articulo "
        "producto 零件 产品 任务 name nombre id",
    [MW_ROLE_STEP] =
        "step steps stepno opno operationno operationnumber opnumber opnum operno opseq oprseq "
        "operseq operationseq operationsequence sequence seq routingstep schritt arbeitsschritt "
        "vorgangsnummer vorgangsnr reihenfolge folge arbeitsfolge afo paso secuencia 工序号 步骤 "
        "顺序 工步 operation operations op oper opr operationperactivity vorgang vorgangs vrg "
        "arbeitsgang ag operacion fase 工序 stage etapa task tarea aufgabe",
    [MW_ROLE_OPERATION] =
        "operationname opname stepname taskname operationdescription opdescription opdesc "
        "stepdescription operationshorttext operationtext vorgangsbezeichnung vorgangstext "
        "kurztextvorgang nombredeoperacion nombredelaoperacion 工序名称 工序描述 activity process "
        "tatigkeit actividad proceso 工艺 description bezeichnung beschreibung kurztext "
        "descripcion",
    [MW_ROLE_MACHINE] =
        "machine machines mach mc maschine maschinen maquina maquinas 机器 设备 机床 机台 resource "
        "resources ressource recurso 资源 workcenter workcentre workcenters workcentres workctr wc "
        "workstation workplace arbeitsplatz arbpl centrodetrabajo puestodetrabajo puesto 工作中心 "
        "工位 eligiblemachines equipment anlage betriebsmittel equipo station estacion",
    [MW_ROLE_TIME] =
        "fixedtime processingtime processtime proctime duration runtime operationtime optime "
        "machinetime machiningtime productiontime worktime time times processingtimes processing "
        "run dur pt bearbeitungszeit bearbeitungsdauer dauer laufzeit maschinenzeit fertigungszeit "
        "vorgabezeit arbeitszeit zeit zeiten duracion tiempodeproceso tiempodeprocesamiento "
        "tiempodeoperacion tiempodeejecucion tiempo tiempos 加工时间 加工时长 处理时间 工时 时长 "
        "时间 " TOTAL_TIMES,
    [MW_ROLE_SETUP] =
        "setup setuptime setupduration preparationtime preptime rustzeit ruestzeit rusten ruesten "
        "tr preparacion tiempodepreparacion tiempopreparacion tiempodeajuste 准备时间 准备工时 "
        "换型时间 调机时间 设置时间",
    [MW_ROLE_TIME_PER_PIECE] =
        "piecetime unittime cycletime cycle stuckzeit stueckzeit einzelzeit te taktzeit zykluszeit "
        "tiempounitario tiempodeciclo 单件时间 单件工时 每件时间 单件加工时间 节拍",
    [MW_ROLE_QUANTITY] =
        "quantity qty orderquantity orderqty qtyordered lotsize batchsize pieces pcs menge "
        "auftragsmenge stuckzahl stueckzahl losgroße losgrosse losgroesse anzahl cantidad cant "
        "piezas unidades 数量 批量 订单数量 件数 units",
    [MW_ROLE_RELEASE] =
        "release releasedate releasetime released earlieststart earlieststartdate readydate "
        "readytime ready availablefrom available arrival arrivaldate arrivaltime notbefore "
        "freigabe freigabedatum freigabetermin fruhesterstart fruehesterstart fruhesterbeginn "
        "starttermin verfugbarab liberacion fechadeliberacion lanzamiento fechadelanzamiento "
        "disponible disponibledesde llegada fechadellegada 释放时间 释放日期 下达日期 投放时间 "
        "到达时间 最早开始 最早开始时间",
    [MW_ROLE_DUE] =
        "due duedate duedates dueby dueon deadline deliverydate requireddate requiredby needby "
        "needdate needbydate promisedate promiseddate shipdate datedue duetime delivery "
        "liefertermin termin fallig faellig falligam falligkeit faelligkeit falligkeitsdatum "
        "lieferdatum endtermin fertigstellungstermin frist fechadeentrega fechaentrega entrega "
        "vencimiento fechadevencimiento fechalimite plazo 交期 交货期 交货日期 交付日期 截止日期 "
        "截止时间 到期日",
    [MW_ROLE_WEIGHT] = "tardinessweight latenessweight weight weights importance gewichtung "
                       "gewicht ponderacion peso 权重 " PRIORITIES,
    [MW_ROLE_EARLINESS_WEIGHT] = "earlinessweight verfruhungsgewicht pesodeadelanto 提前权重",
    [MW_ROLE_TRIPS] = "trips fahrten viajes 运输次数",
    [MW_ROLE_FAMILY] =
        "family setupfamily setupgroup productfamily partfamily familie rustfamilie rustgruppe "
        "produktfamilie teilefamilie familia 产品族 零件族 族 系列",
    [MW_ROLE_CELL] = "cell workcell manufacturingcell zelle fertigungszelle celda celula 单元 "
                     "制造单元 生产单元 department dept abteilung bereich departamento 车间",
    [MW_ROLE_TIME_UNIT] = "timeunit timeunits timeuom zeiteinheit unidaddetiempo 时间单位 unit uom "
                          "unitofmeasure einheit unidad 单位",
};

/* Words around a synonym that leave its meaning alone. */
static const char *const suffixes[] = {"",     "no",     "nr",   "num", "number", "nummer",
                                       "id",   "code",   "ref",  "号",  "编号",   "代码",
                                       "name", "nombre", "名称", NULL};
static const char *const prefixes[] = {"",         "no",       "n",         "nde",      "node",
                                       "numerode", "codigode", "planned",   "plan",     "standard",
                                       "std",      "est",      "estimated", "geplante", "soll",
                                       "job",      "计划",     "标准",      NULL};

/* Maps a synonym to its role and its place in that role's list. */
static gpointer index_synonyms(gpointer data)
{
    GHashTable *index = g_hash_table_new(g_str_hash, g_str_equal);
    for (MwRole role = MW_ROLE_JOB; role < MW_N_ROLES; role++) {
        g_autofree char **words = g_strsplit(synonyms[role], " ", -1);
        for (int i = 0; words[i]; i++)
            g_hash_table_insert(index, words[i], GINT_TO_POINTER(i * MW_N_ROLES + role));
    }
    return index;
}

static gboolean look_up(const char *key, int penalty, MwHeading *heading)
{
    static GOnce once = G_ONCE_INIT;
    int found = GPOINTER_TO_INT(g_hash_table_lookup(g_once(&once, index_synonyms, NULL), key));
    if (found == 0)
        return FALSE;
    heading->role = found % MW_N_ROLES;
    heading->rank = found / MW_N_ROLES * 1000 + penalty;
    heading->is_total = mw_is_among(key, TOTAL_TIMES);
    heading->is_priority = mw_is_among(key, PRIORITIES);
    return TRUE;
}

static void look_up_with_affixes(const char *key, MwHeading *heading)
{
    for (int p = 0; prefixes[p]; p++) {
        if (!g_str_has_prefix(key, prefixes[p]))
            continue;
        const char *rest = key + strlen(prefixes[p]);
        for (int s = 0; suffixes[s]; s++) {
            if (!g_str_has_suffix(rest, suffixes[s]))
                continue;
            g_autofree char *stem = g_strndup(rest, strlen(rest) - strlen(suffixes[s]));
            if (look_up(stem, p * (int)G_N_ELEMENTS(suffixes) + s, heading))
                return;
        }
    }
}

/* Lower-case words without accents. A bracket becomes the word "(", and a slash "per". */
static GStrv split_words(const char *text)
{
    g_autofree char *parts = g_utf8_normalize(text, -1, G_NORMALIZE_NFKD);
    g_autoptr(GString) plain = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *at = parts; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (g_unichar_ismark(character))
            continue;
        if (g_unichar_isupper(character) && g_unichar_islower(before))
            g_string_append_c(plain, ' ');
        if (g_unichar_isalnum(character))
            g_string_append_unichar(plain, g_unichar_tolower(character));
        else if (character == '(' || character == '[')
            g_string_append(plain, " ( ");
        else
            g_string_append(plain, character == '/' ? " per " : " ");
        before = character;
    }
    g_autofree char *spaced = mw_fold_name(plain->str);
    return g_strsplit(spaced, " ", -1);
}

/* What is left of a heading when its unit and its remarks in brackets are taken out. */
typedef struct {
    GString *key;
    gboolean is_per_piece;
    gboolean has_other_measure; /* "Weight (kg)", "Time (weeks)", "Time (min/100)" */
} Remainder;

static gboolean is_per_piece(char **words)
{
    return mw_is_among(words[0], "per pro je por") && words[1] && mw_is_word_for_pieces(words[1]);
}

/* "Std" and "min" begin headings in another sense, and so may a single letter. */
static gboolean names_unit(char **words, int i)
{
    return mw_unit_of_word(words[i]) != MW_UNIT_NONE &&
           (i > 0 || (words[1] ? is_per_piece(words + 1) : strlen(words[0]) > 1));
}

static Remainder take_unit(char **words, MwHeading *heading)
{
    Remainder rest = {g_string_new(NULL)};
    gboolean is_remark = FALSE;
    for (int i = 0; words[i]; i++) {
        const char *word = words[i];
        if (*word == '(') {
            is_remark = TRUE;
        } else if (is_per_piece(words + i)) {
            rest.is_per_piece = TRUE;
            i++;
        } else if (is_remark && g_str_equal(word, "s") && i == 2 &&
                   g_str_equal(words[0], "machine")) {
            continue; /* a plural, and not seconds */
        } else if (names_unit(words, i)) {
            heading->unit = mw_unit_of_word(word);
        } else if (is_remark) {
            heading->is_offset |= g_str_equal(word, "units");
            rest.has_other_measure |=
                g_ascii_isdigit(*word) ||
                mw_is_among(word, "kg g t lb lbs ms week weeks wk woche wochen kw semana semanas "
                                  "month months monate meses shifts schichten turnos 周 公斤 千克");
        } else if (!(mw_is_among(word, "in en per") && words[i + 1] && names_unit(words, i + 1))) {
            g_string_append(rest.key, word);
        }
    }
    return rest;
}

/* Notes a pattern such as "h:mm" or "dd/mm/yyyy", and cuts it off. */
static void take_pattern(char *text, MwHeading *heading)
{
    static const char *const patterns[] = {"yyyy-mm-dd", "dd/mm", "dd.mm", "dd-mm",
                                           "tt.mm",      "mm/dd", "mm-dd", "hh:mm",
                                           "h:mm",       "mm:ss", "min:s"};
    g_autofree char *lower = g_ascii_strdown(text, -1);
    for (gsize i = 0; i < G_N_ELEMENTS(patterns); i++) {
        const char *found = strstr(lower, patterns[i]);
        if (!found)
            continue;
        gboolean is_clock = strchr(patterns[i], ':') != NULL;
        heading->is_mm_ss = is_clock && *found == 'm';
        heading->is_month_first = !is_clock && *found == 'm';
        heading->is_day_first = *found == 'd' || *found == 't';
        text[found - lower] = '\0';
        return;
    }
}

MwHeading mw_heading_parse(const char *text)
{
    MwHeading heading = {0};
    if (g_ascii_isdigit(*text) || strnlen(text, LONGEST_HEADING) == LONGEST_HEADING)
        return heading;
    g_autofree char *copy = g_strdup(text);
    take_pattern(copy, &heading);
    g_auto(GStrv) words = split_words(copy);
    Remainder rest = take_unit(words, &heading);
    g_autofree char *key = g_string_free(rest.key, FALSE);
    if (rest.has_other_measure)
        return (MwHeading){0};

    heading.is_offset |= heading.unit != MW_UNIT_NONE;
    heading.says_date =
        strstr(key, "dat") || strstr(key, "termin") || strstr(key, "fecha") || strstr(key, "期");
    look_up_with_affixes(key, &heading);
    if (heading.unit && !mw_role_is_duration(heading.role) && !mw_role_is_moment(heading.role)) {
        /* "Hours" and "Machine hours" are times; "Pieces per hour" is not. */
        gboolean is_time = !*key || mw_is_among(key, "machine operation op work planned std "
                                                     "standard est estimated total maschinen");
        heading.role = is_time ? MW_ROLE_TIME : MW_ROLE_SKIP;
        heading.rank = G_MAXINT / 2 + (int)strlen(key);
        heading.is_total = g_str_equal(key, "total");
    }
    if (rest.is_per_piece && heading.role != MW_ROLE_TIME_PER_PIECE)
        heading.role = heading.role == MW_ROLE_TIME ? MW_ROLE_TIME_PER_PIECE : MW_ROLE_SKIP;
    return heading;
}

MwHeading mw_heading_parse_numbered(const char *text)
{
    if (strnlen(text, LONGEST_HEADING) == LONGEST_HEADING || !strpbrk(text, "0123456789"))
        return (MwHeading){0};
    g_autofree char *bare = g_strdup(text);
    g_strstrip(g_strdelimit(bare, "0123456789_", ' '));
    if (g_ascii_strcasecmp(bare, "m") == 0)
        return (MwHeading){MW_ROLE_MACHINE};
    return g_ascii_strcasecmp(bare, "j") == 0 ? (MwHeading){MW_ROLE_JOB} : mw_heading_parse(bare);
}
