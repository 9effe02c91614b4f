#include "solver/formats/table/synonyms.h"

#include "solver/formats/encoding.h"

#define TOTAL_TIMES "totaltime totalduration gesamtzeit gesamtdauer tiempototal 总工时 总时间"
#define WORDS_FOR_WORK                                                                             \
    "operation operations op oper opr operationperactivity vorgang arbeitsgang arbeitsschritt "    \
    "arbeitsvorgang operacion fase 工序 stage etapa task tarea aufgabe"
#define PRIORITIES "priority prio prioritat prioritaet prioridad 优先级"

/* Without spaces, accents or case; the likelier ones first. */
static const char *const synonyms[MW_N_ROLES] = {
    [MW_ROLE_JOB] =
        "job jobs manufacturingorder workorder wo productionorder prodorder mo shoporder joborder "
        "fertigungsauftrag produktionsauftrag arbeitsauftrag fa auftrag auftrags auftrage "
        "ordendetrabajo ordendefabricacion ordendeproduccion ot of trabajo trabajos 工单 生产订单 "
        "作业 工件 workord jobcard traveler traveller werksauftrag betriebsauftrag "
        "ordenfabricacion ordentrabajo ordenproduccion 生产工单 制造单 制令单 生产单 派工单 "
        "任务单 工令 order orders orden pedido 订单 lot batch los charge lote 批次 salesorder "
        "kundenauftrag 单号 工作 project projekt proyecto part item product artikel teil teile "
        "produkt pieza articulo producto 零件 产品 任务 name nombre id 品名",
    [MW_ROLE_STEP] =
        "step steps stepno opno operationno operationnumber opnumber opnum operno opseq oprseq "
        "operseq operationseq operationsequence sequence seq routingstep schritt arbeitsschritt "
        "vorgangsnummer vorgangsnr reihenfolge folge arbeitsfolge afo paso secuencia 工序号 步骤 "
        "顺序 工步 operation operations op oper opr operationperactivity vorgang vorgangs vrg "
        "arbeitsgang ag operacion fase 工序 stage etapa task tarea aufgabe opstep routingseq "
        "routeseq avo arbeitsgangnr arbeitsvorgang vorg operationorder steporder 工序顺序 工序序号 "
        "加工顺序",
    [MW_ROLE_OPERATION] =
        "operationname opname stepname taskname operationdescription opdescription opdesc "
        "stepdescription operationshorttext operationtext vorgangsbezeichnung vorgangstext "
        "kurztextvorgang nombredeoperacion nombredelaoperacion 工序名称 工序描述 activity process "
        "tatigkeit actividad proceso 工艺 description bezeichnung beschreibung kurztext "
        "descripcion operdesc operationdesc taskdescription arbeitsgangbezeichnung "
        "vorgangsbeschreibung descripcionoperacion descripciondelaoperacion 工序内容 作业内容",
    [MW_ROLE_MACHINE] =
        "machine machines mach mc maschine maschinen maquina maquinas 机器 设备 机床 机台 "
        "resource resources ressource recurso 资源 workcenter workcentre workcenters workcentres "
        "workctr wc workstation workplace arbeitsplatz arbpl centrodetrabajo puestodetrabajo "
        "puesto 工作中心 工位 eligiblemachines equipment anlage betriebsmittel equipo station "
        "estacion arbplatz wperc mperc wkctr wrkctr workcntr machinecenter machinecentre "
        "machinegroup "
        "resourcegroup "
        "resourcegrp alternativemachines maschinengruppe arbeitsstation apl centrotrabajo maq "
        "加工设备 加工机器 可选设备 可用设备 可选机器 机械 productionline 产线 "
        "生产线",
    [MW_ROLE_TIME] =
        "fixedtime processingtime processtime proctime duration runtime operationtime optime "
        "machinetime machiningtime productiontime worktime time times processingtimes processing "
        "run dur pt bearbeitungszeit bearbeitungsdauer dauer laufzeit maschinenzeit "
        "fertigungszeit vorgabezeit arbeitszeit zeit zeiten duracion tiempodeproceso "
        "tiempodeprocesamiento tiempodeoperacion tiempodeejecucion tiempo tiempos 加工时间 "
        "加工时长 处理时间 工时 时长 时间 operationduration jobtime tasktime taskduration prod pj "
        "pij bearbzeit bearbeitung ausfuhrungszeit vorgangsdauer vorgangszeit planzeit "
        "tiempoproceso tiempodemaquina tiempomaquina tiempodefabricacion tiempodemecanizado "
        "tiempodetrabajo tiempoestandar tiempoestimado tiempooperacion 加工工时 作业时间 生产时间 "
        "工序时间 持续时间 用时 耗时 " TOTAL_TIMES,
    [MW_ROLE_SETUP] =
        "setup setuptime setupduration preparationtime preptime rustzeit ruestzeit rusten ruesten "
        "tr preparacion tiempodepreparacion tiempopreparacion tiempodeajuste 准备时间 准备工时 "
        "换型时间 调机时间 设置时间 changeover changeovertime makeready rust rustdauer "
        "einrichtzeit umrustzeit tiempodecambio tiempodemontaje tiempodesetup 换模时间 换线时间 "
        "准备时长 准结时间 调整时间",
    [MW_ROLE_TIME_PER_PIECE] =
        "piecetime unittime cycletime cycle stuckzeit stueckzeit einzelzeit te taktzeit "
        "zykluszeit tiempounitario tiempodeciclo 单件时间 单件工时 每件时间 单件加工时间 节拍 "
        "unitruntime unitprocessingtime unitduration pieceruntime zeitjeeinheit ciclo tiempociclo "
        "单位时间 单位工时 单件 周期时间",
    [MW_ROLE_QUANTITY] =
        "quantity qty orderquantity orderqty qtyordered lotsize batchsize pieces pcs menge "
        "auftragsmenge stuckzahl stueckzahl losgroße losgrosse losgroesse anzahl cantidad cant "
        "piezas unidades 数量 批量 订单数量 件数 units jobqty runqty inputquantity prodqty "
        "productionquantity "
        "productionqty requiredqty requiredquantity qtyrequired reqqty openqty lotqty batchqty "
        "totalqty totalquantity qnty numberofpieces gesamtmenge vorgangsmenge fertigungsmenge "
        "bestellmenge stuck stk uds tamanodelote tamanodellote cantidadpedida 生产数量 工单数量 "
        "加工数量 需求数量",
    [MW_ROLE_RELEASE] =
        "release releasedate releasetime released earlieststart earlieststartdate readydate "
        "readytime ready availablefrom available arrival arrivaldate arrivaltime notbefore "
        "freigabe freigabedatum freigabetermin fruhesterstart fruehesterstart fruhesterbeginn "
        "starttermin verfugbarab liberacion fechadeliberacion lanzamiento fechadelanzamiento "
        "disponible disponibledesde llegada fechadellegada 释放时间 释放日期 下达日期 投放时间 "
        "到达时间 最早开始 最早开始时间 reldate datereleased releasedon earliest "
        "earlieststarttime availabledate startnotbefore rj eckstarttermin eckstart "
        "fruhesterstarttermin freigabezeit bereitab fechaliberacion fechalanzamiento "
        "fechadedisponibilidad iniciomastemprano 下达时间 投放日期 投产日期 到达日期 就绪时间 "
        "最早开始日期 最早开工时间",
    [MW_ROLE_DUE] =
        "due duedate duedates dueby dueon deadline deliverydate requireddate requiredby needby "
        "needdate needbydate promisedate promiseddate shipdate datedue duetime delivery "
        "liefertermin termin fallig faellig falligam falligkeit faelligkeit falligkeitsdatum "
        "lieferdatum endtermin fertigstellungstermin frist fechadeentrega fechaentrega entrega "
        "vencimiento fechadevencimiento fechalimite plazo 交期 交货期 交货日期 交付日期 截止日期 "
        "截止时间 到期日 orderduedate reqduedate reqdate reqby requesteddate daterequired shipby "
        "finishby completeby targetdate delivdate promised dj eckendtermin eckende wunschtermin "
        "solltermin kundentermin abgabetermin falligkeitstermin faelligkeitsdatum faelligam "
        "falligbis deliverby deliveron neededby wantedby requestedby promisedby readyby finishedby "
        "lieferungbis lieferungam fertigbis entregarel entregarantesde "
        "fechavencimiento fechadecompromiso fechacompromiso fecharequerida plazodeentrega "
        "交货时间 交付时间 需求日期 要求完成日期 到期时间 到期日期 完成日期 完工日期",
    [MW_ROLE_WEIGHT] =
        "tardinessweight latenessweight weight weights importance gewichtung gewicht ponderacion "
        "peso 权重 wj " PRIORITIES,
    [MW_ROLE_EARLINESS_WEIGHT] = "earlinessweight verfruhungsgewicht pesodeadelanto 提前权重",
    [MW_ROLE_TRIPS] = "trips fahrten viajes 运输次数",
    [MW_ROLE_FAMILY] =
        "family setupfamily setupgroup productfamily partfamily familie rustfamilie rustgruppe "
        "produktfamilie teilefamilie familia 产品族 零件族 族 系列 setupclass rustklasse "
        "familiadeproducto 产品系列",
    [MW_ROLE_CELL] =
        "cell workcell manufacturingcell zelle fertigungszelle celda celula 单元 制造单元 "
        "生产单元 department dept abteilung bereich departamento 车间 halle seccion taller 部门 "
        "区域",
    [MW_ROLE_TIME_UNIT] =
        "timeunit timeunits timeuom zeiteinheit unidaddetiempo 时间单位 unit uom unitofmeasure "
        "einheit unidad 单位",
};

/* Words around a synonym that leave its meaning alone. */
static const char *const suffixes[] = {
    "",     "no",   "nr",   "num",    "number", "nummer", "id",    "code", "ref", "号",
    "编号", "代码", "name", "nombre", "名称",   "编码",   "index", "idx",  NULL};
static const char *const prefixes[] = {
    "",         "no",  "n",   "nde",       "node",     "numerode", "codigode", "planned", "plan",
    "standard", "std", "est", "estimated", "geplante", "soll",     "job",      "计划",    "标准",
    "nro",      "num", "cod", "numde",     "预计",     "expected", NULL};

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
    heading->is_stage = mw_is_among(key, "processing run prod bearbeitung");
    heading->may_name_work = penalty == 0 && mw_is_among(key, WORDS_FOR_WORK);
    heading->is_priority = mw_is_among(key, PRIORITIES);
    return TRUE;
}

void mw_look_up_synonym(const char *key, MwHeading *heading)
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
