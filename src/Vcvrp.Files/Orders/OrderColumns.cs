namespace Vcvrp.Files;

/// <summary>The headings that lists of orders have, in several languages and as SAP labels and names its fields.</summary>
internal static class OrderColumns
{
    private const string Ignore = "ignore";

    public static readonly Column Order = new(
        "orderId",
        "Order",
        "orderno ordernumber ordernum ordernr orderref salesorder salesorderno 订单号 订单编号 单号 訂單號",
        "order orders 订单 訂單 auftrag pedido commande",
        "so po ponumber reference ref",
        "salesdocument salesdoc salesordernumber sddocument sddoc vbeln verkaufsbeleg verkaufsbel vertriebsbeleg auftragsnummer auftragsnr "
            + "kundenauftrag documentdevente documentodeventas documentodivendita documentodevendas verkoopdocument dokumentsprzedaży "
            + "ordernummer bestelnummer " + Numbered("commande ordine pedido encomenda zamówienia zlecenia"),
        "ordine encomenda zamówienie zlecenie bestelling opdracht verkooporder bestellung bestellnummer bestellnr");

    /// <summary>Who orders or pays. Cars go there only where no column says where they go.</summary>
    public static readonly Column Buyer = new(
        "buyer",
        "Customer",
        "customerid customercode 客户 billto billtoparty payer kunre kunrg rechnungsempfänger regulierer " + SoldTo + " " + Customers);

    public static readonly Column Destination = new(
        "destination",
        "Dealer",
        "destinationid destinationcode dealerid dealercode dealerno dealernumber shiptocode 经销商代码 经销商编码 经销商编号 目的地代码",
        "destination destinations dest dealer dealers dealership shipto deliverto 经销商 經銷商 目的地 4s店 händler concesionario destino",
        "shiptoparty shiptopt shiptoid shiptono shiptonumber kunwe warenempfänger warenempf réceptionnaire clientlivré "
            + "destinatariodemercancías destinatariomerci recebedordamercadoria goederenontvanger odbiorcamateriałów",
        "händlernummer händlernr händlercode dealernummer dealernr "
            + Numbered("concessionnaire concession concessionario concessionaria concesionario dealera odbiorcy"),
        "lieferort zielort entladestelle lieudelivraison destinazione luogodiconsegna lugardeentrega localdeentrega bestemming "
            + "afleverlocatie miejscedostawy",
        "concessionnaire concession concessionario concessionaria concesionaria revendedor autohaus haendler diler",
        "dealername destinationname customer customerid customercode consignee location 经销商名称 客户 收货方 收货单位",
        "destinataire destinatario empfänger ontvanger odbiorca shiptoname",
        SoldTo,
        Customers);

    public static readonly Column Model = new(
        "itemType",
        "Model",
        "itemtype modelcode modelid modelno 车型代码 车型编码",
        "model models carmodel vehiclemodel 车型 車型 型号 modell modelo modèle",
        "modelname cartype product sku 车型名称 商品车型",
        "modellcode modellnr modellnummer " + Numbered("modèle modello modelo modelu"),
        "modello fahrzeugmodell fahrzeugtyp voertuigmodel modelpojazdu",
        "material materialno materialnumber materialnummer materialnr matnr materiale materiaal article artikel articolo artículo artigo",

        // In SAP's lists this is the number of the line.
        "item");

    public static readonly Column Quantity = new(
        "quantity",
        "Quantity",
        "qty orderqty orderquantity 数量 數量 台数 辆数 订单数量 menge anzahl cantidad quantité",
        "units cars count pcs",
        "qté quantità qtà quantidade qtd qtde cant ilość aantal hoeveelheid stückzahl auftragsmenge bestellmenge kwmeng "
            + "quantitécommandée quantitàordinata cantidaddepedido orderhoeveelheid orderedquantity",
        "deliveryquantity deliveryqty liefermenge lfimg",
        "stück stk unidades unités pezzi stuks sztuk sztuki szt liczbasztuk");

    public static readonly Column Vin = new(
        "unitIds",
        "VIN",
        "vins vinno vinnumber vincode unitid chassis chassisno chassisnumber vin码 vin号 车架号 車架號 底盘号 车辆识别代号",
        "vehicleidentificationnumber vhvin fahrgestellnummer fahrgestellnr fahrzeugidentifikationsnummer chassisnummer chassisnr "
            + "vinnummer telaio bastidor chasis chassi " + Numbered("vin châssis chassi telaio bastidor nadwozia"));

    // SAP's delivery priority is not among these, since there the lowest number goes first.
    public static readonly Column Priority = new(
        "priority", "Priority", "prio 优先级 優先級", "priorität priorité priorità prioridad prioridade prioriteit priorytet");

    public static readonly Column Splittable = new(
        "splittable",
        "Splittable",
        "split cansplit allowsplit 可拆分 允许拆分",
        "teilbar fractionnable divisible divisibile divisível splitsbaar podzielne");

    public static readonly Column DueBy = new(
        "dueBy",
        "Due by",
        "due duedate duetime deadline deliverby latestdelivery 最迟送达 最晚送达时间 截止时间 截止日期 交货期限",
        "deliverydate 交货日期 交期",
        "lieferfrist datelimite échéance scadenza fechalímite datalimite prazodeentrega uitersteleverdatum",
        "delivdate edatu liefertermin lieferdatum datedelivraison datelivraison datadiconsegna dataconsegna fechadeentrega fechaentrega "
            + "datadeentrega dataentrega leverdatum afleverdatum termindostawy datadostawy",
        "requesteddeliverydate reqdelivdate reqdlvdt vdatu wunschlieferdatum wunschliefdat");

    // "Released" heads a yes or a no, and a "Release date" is seldom the car's.
    public static readonly Column ReadyAt = new(
        "readyAt",
        "Ready at",
        "readyfrom readydate readytime earliestloading 最早装车时间 可装车时间",
        "abholbereitab verladebereitab prêtle prontodal listodesde prontoem gereedvanaf gotoweod");

    /// <summary>These head a yes or a no as often as a date.</summary>
    public static readonly Column MaybeReadyAt = new("ready", "Ready", "readyon readyforloading availablefrom availableon verfügbarab");

    public static readonly Column LateCost = new(
        "lateCost", "Late cost", "latecostperunit latecostpercar latenesscost 延误成本", "verspätungskosten coûtderetard costederetraso");

    // A "Holding cost" is that of keeping stock, and would leave every car in the yard.
    public static readonly Column HoldCost = new(
        "holdCost",
        "Hold cost",
        "holdcostperunit holdcostpercar holdpenalty deferralcost postponementcost 暂缓成本 延期发运成本",
        "zurückstellungskosten coûtdereport costedeaplazamiento costodirinvio custodeadiamento uitstelkosten kosztodroczenia");

    // Most of these may also head the country or the works that a car comes from.
    public static readonly Column Origin = new(
        "origin",
        "Origin",
        "originid origincode originname originlocation origindepot from fromlocation shipfrom source depot depotid depotcode depotname "
            + "compound compoundid compoundcode yard pickup pickuplocation pickuppoint pickupfrom collectfrom collectionpoint loadat "
            + "loadingplace loadingpoint loadinglocation loadingdepot stocklocation warehouse plant factory port terminal shippingpoint "
            + "vstel werks werk versandstelle ladestelle beladestelle ladeort abholort standort lager herkunft von origine dépôt parc "
            + "usine lieudechargement lieudenlèvement origen campa depósito planta lugardecarga piazzale stabilimento luogodicarico "
            + "origem parque localdecarga herkomst laadplaats laadlocatie miejscezaładunku plac magazyn 起点 始发地 发货地 起运地 "
            + "装车地 提车地 仓库 发货仓库")
    {
        GoesByContent = true,
    };

    // "Location" is where a car goes, and in SAP's lists "Position" is the number of the line.
    public static readonly Column Bay = new(
        "bay",
        "Bay",
        "bayno baynumber bayid parkingbay yardbay 库位 庫位 库位号 车位 車位 车位号 停车位 stellplatz stellplatznr stellplatznummer",
        "parkingposition parkingslot parkingspace parkingspot parkingplace parkinglocation yardslot yardposition yardlocation parkplatz "
            + "parkposition abstellplatz placedeparking placedestationnement emplacementparc stallo piazzola postoauto "
            + "plazadeaparcamiento plazadeestacionamiento vaga lugardeestacionamento parkeerplaats parkeervak standplaats "
            + "miejsceparkingowe miejscepostojowe",
        "slot slotno slotnumber emplacement ubicación ubicazione storagebin lagerplatz lgpla 货位 " + Numbered("emplacement"))
    {
        IsRemark = true,
    };

    /// <summary>Those that shape a plan.</summary>
    public static readonly Column[] Planned =
        [Order, Destination, Model, Quantity, Vin, Priority, Splittable, DueBy, ReadyAt, LateCost, HoldCost, Origin];

    public static readonly Column[] All = [.. Planned, Bay];

    /// <summary>What <see cref="ParseChoice"/> takes.</summary>
    public static string ChoiceForm => $"HEADING=FIELD, where FIELD is {string.Join(", ", All.Select(WordFor))} or {Ignore}";

    private static string SoldTo => "soldto soldtoparty soldtopt kunag auftraggeber donneurdordre solicitante committente opdrachtgever";

    private static string Customers =>
        "customerno customernumber kunnr kunde kundennummer kundennr client cliente klant klantnummer klient "
        + Numbered("client cliente klienta");

    /// <summary>Reads <c>Darab=quantity</c>. The field may go by any of its headings.</summary>
    public static ColumnChoice? ParseChoice(string text)
    {
        var at = text.LastIndexOf('=');
        var (name, field) = (text[..Math.Max(at, 0)].Trim(), Spelling.Key(text[(at + 1)..]));
        var column = Array.Find(All, column => column.Rank(field) is not null)
            ?? (MaybeReadyAt.Rank(field) is null ? null : ReadyAt);
        return name.Length > 0 && (column is not null || field == Ignore) ? new(name, column) : null;
    }

    /// <summary>A column as a choice names it. Null is to ignore.</summary>
    public static string WordFor(Column? column) => column?.Title.ToLowerInvariant().Replace(' ', '-') ?? Ignore;

    /// <summary>The option that makes this choice, for a message to recommend.</summary>
    public static string Choosing(Header header, int index, Column? column) => $"--column \"{header.NameOf(index)}={WordFor(column)}\"";

    // As in "N° de commande", "Codice modello" and "Nr zamówienia".
    private static string Numbered(string nouns) => string.Join(' ',
        from noun in nouns.Split(' ')
        from number in "n no nr num numero numer nde node numde numerode ndo nodo numerodo numerodi code codice codigo codigode cod kod"
            .Split(' ')
        select number + noun);
}
