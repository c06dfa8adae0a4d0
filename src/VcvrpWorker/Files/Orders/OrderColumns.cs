namespace VcvrpWorker.Files;

/// <summary>The headings that lists of orders have.</summary>
internal static class OrderColumns
{
    public static readonly Column Order = new(
        "orderId",
        "Order",
        "orderno ordernumber ordernum ordernr orderref salesorder salesorderno 订单号 订单编号 单号 訂單號",
        "order orders 订单 訂單 auftrag pedido commande",
        "so po ponumber reference ref");

    public static readonly Column Destination = new(
        "destination",
        "Dealer",
        "destinationid destinationcode dealerid dealercode dealerno dealernumber shiptocode 经销商代码 经销商编码 经销商编号 目的地代码",
        "destination destinations dest dealer dealers dealership shipto deliverto 经销商 經銷商 目的地 4s店 händler concesionario destino",
        "dealername destinationname customer customerid customercode consignee location 经销商名称 客户 收货方 收货单位");

    public static readonly Column Model = new(
        "itemType",
        "Model",
        "itemtype modelcode modelid modelno 车型代码 车型编码",
        "model models carmodel vehiclemodel 车型 車型 型号 modell modelo modèle",
        "modelname cartype item product sku 车型名称 商品车型");

    public static readonly Column Quantity = new(
        "quantity", "Quantity", "qty orderqty orderquantity 数量 數量 台数 辆数 订单数量 menge anzahl cantidad quantité", "units cars count pcs");

    public static readonly Column Vin = new(
        "unitIds", "VIN", "vins vinno vinnumber vincode unitid chassis chassisno chassisnumber vin码 vin号 车架号 車架號 底盘号 车辆识别代号");

    public static readonly Column Priority = new("priority", "Priority", "prio 优先级 優先級");

    public static readonly Column Splittable = new("splittable", "Splittable", "split cansplit allowsplit 可拆分 允许拆分");

    public static readonly Column DueBy = new(
        "dueBy", "Due by", "due duedate duetime deadline deliverby latestdelivery 最迟送达 最晚送达时间 截止时间 截止日期 交货期限", "deliverydate 交货日期 交期");

    public static readonly Column[] All = [Order, Destination, Model, Quantity, Vin, Priority, Splittable, DueBy];

    /// <summary>Whether a label is that of a row or a column of sums.</summary>
    public static bool IsTotal(string label) =>
        label.Split(' ').Any(word => Spelling.Key(word) is "total" or "totals" or "subtotal" or "sum" or "summe" or "gesamt")
        || label.AsSpan().TrimEnd(":：") is [.., '合' or '总' or '總' or '小' or '共', '计' or '計'] or [.., '汇', '总'];
}
