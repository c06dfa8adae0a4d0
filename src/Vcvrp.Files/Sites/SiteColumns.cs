namespace Vcvrp.Files;

/// <summary>The headings of a site's workbook.</summary>
internal static class SiteColumns
{
    private static readonly (string, double)[] Metres = [("m", 1), ("cm", 0.01), ("mm", 0.001), ("米", 1), ("毫米", 0.001)];
    private static readonly (string, double)[] Kilograms = [("kg", 1), ("t", 1000), ("千克", 1), ("公斤", 1), ("吨", 1000)];
    private static readonly (string, double)[] Kilometres = [("km", 1), ("mi", 1.609344), ("公里", 1)];
    private static readonly (string, double)[] Duration = [("min", 1), ("minutes", 1), ("h", 60), ("分钟", 1), ("小时", 60)];

    public static readonly Column Depot = new("depot", "Depot", "仓库 起点");
    public static readonly Column OtherDepots = new("depots", "Other depots", "furtherdepots moredepots additionaldepots 其他仓库");
    public static readonly Column Gap = new("gap", "Gap", "间距") { Units = Metres };
    public static readonly Column Speed = new("speed", "Speed", "速度") { Units = [("km/h", 1), ("mph", 1.609344)] };
    public static readonly Column Detour = new("detourFactor", "Detour factor");
    public static readonly Column Round = new("roundDistances", "Round distances");
    public static readonly Column Zone = new("timeZone", "Time zone", "时区");
    public static readonly Column RoadDistances = new("roadDistances", "Road distances");

    public static readonly Column PlaceId =
        new("id", "Location", "code locationid dealerid dealercode 代码 编号", "location dealer destination 地点 经销商");
    public static readonly Column Name = new("name", "Name", "dealername 名称");
    public static readonly Column Lat = new("lat", "Lat", "latitude 纬度");
    public static readonly Column Lon = new("lon", "Lon", "longitude lng long 经度");
    public static readonly Column X = new("x", "X");
    public static readonly Column Y = new("y", "Y");
    public static readonly Column Service = new("serviceMinutes", "Service", "servicetime 卸车时间") { Units = Duration };
    public static readonly Column Takes = new("vehicleTypes", "Vehicle types");
    public static readonly Column MaxVisits = new("maxVisits", "Max visits");
    public static readonly Column Hours = new("openingHours", "Opening hours", "openingtimes 营业时间");
    public static readonly Column ClosedOn = new("closedOn", "Closed on", "closeddates");

    public static readonly Column Address = new(
        "address",
        "Address",
        "deliveryaddress shiptoaddress 收货地址 送货地址 lieferadresse lieferanschrift adressedelivraison direccióndeentrega "
            + "indirizzodiconsegna endereçodeentrega afleveradres adresdostawy",
        "dealeraddress fulladdress streetaddress 地址 经销商地址 详细地址 adresse anschrift dirección domicilio indirizzo endereço morada adres")
    {
        IsRemark = true,
    };

    public static readonly Column From = new("from", "From", "起点 开始");
    public static readonly Column To = new("to", "To", "终点 结束");
    public static readonly Column Days = new("days", "Days", "day weekday weekdays 星期");
    public static readonly Column Distance = new("distance", "Distance", "距离 里程") { Units = Kilometres };
    public static readonly Column Minutes = new("minutes", "Time", "时间") { Units = Duration };
    public static readonly Column OneWay = new("oneWay", "One way", "单向");

    public static readonly Column ModelId = new("id", "Model", "code itemtype modelcode 车型");
    public static readonly Column Length = new("length", "Length", "长 长度") { Units = Metres };
    public static readonly Column Width = new("width", "Width", "宽 宽度") { Units = Metres };
    public static readonly Column Height = new("height", "Height", "高 高度") { Units = Metres };
    public static readonly Column Weight = new("weight", "Weight", "重量") { Units = Kilograms };

    public static readonly Column VehicleId = new("id", "Vehicle", "vehicletype type 轿运车 轿运车类型");
    public static readonly Column Available = new("available", "Available", "拥有量 数量");
    public static readonly Column FixedCost = new("fixedCost", "Fixed cost", "固定成本");
    public static readonly Column CostPerDistance = new("costPerDistance", "Cost per km", "每公里成本");
    public static readonly Column CostPerStop = new("costPerStop", "Cost per stop");
    public static readonly Column Returns = new("returnsToDepot", "Returns to depot");
    public static readonly Column MaxWeight = new("maxWeight", "Max weight", "载重") { Units = Kilograms };
    public static readonly Column MaxItems = new("maxItems", "Max items");
    public static readonly Column MaxStops = new("maxStops", "Max stops");
    public static readonly Column MaxDistance = new("maxDistance", "Max distance") { Units = Kilometres };
    public static readonly Column ReloadCost = new("reloadCost", "Reload cost", "costperreload");
    public static readonly Column ReloadTime = new("reloadMinutes", "Reload time") { Units = Duration };
    public static readonly Column MaxReloads = new("maxReloads", "Max reloads");

    // Users keep figures of their own under "Height", "Weight", "Loading" and "Driver hours", so none of those is a heading here.
    public static readonly Column LoadedHeight = new("loadedHeight", "Loaded height") { Units = Metres };
    public static readonly Column GrossWeight = new("grossWeight", "Gross weight", "loadedweight") { Units = Kilograms };
    public static readonly Column LoadingTime = new("loadingMinutes", "Loading time", "装车时间") { Units = Duration };
    public static readonly Column TimePerUnit = new("minutesPerUnit", "Time per unit", "timepercar minutespercar") { Units = Duration };
    public static readonly Column MaxTime = new("maxMinutes", "Max time", "maxduration") { Units = Duration };
    public static readonly Column CostPerHour = new("costPerHour", "Cost per hour", "每小时成本");
    public static readonly Column AvailableUntil = new("availableUntil", "Available until");
    public static readonly Column Preset = new("preset", "Drivers' hours preset", "driverhourspreset");
    public static readonly Column DrivingBeforeBreak = new("drivingMinutesBeforeBreak", "Driving before break") { Units = Duration };
    public static readonly Column BreakTime = new("breakMinutes", "Break time") { Units = Duration };
    public static readonly Column WorkIsBreak = new("workCountsAsBreak", "Work counts as break");
    public static readonly Column DailyDriving = new("dailyDrivingMinutes", "Daily driving") { Units = Duration };
    public static readonly Column DailySpan = new("dailySpanMinutes", "Daily span") { Units = Duration };
    public static readonly Column DailyRest = new("restMinutes", "Daily rest", "resttime") { Units = Duration };

    public static readonly Column TruckId = new(
        "id",
        "Truck",
        "truckid truckno trucknumber 卡车 车辆编号",
        "fleetno fleetnumber lkw camion",
        "registration plate numberplate licenceplate licenseplate kennzeichen immatriculation matrícula targa kenteken 车牌 车牌号");
    public static readonly Column TruckType = new("vehicleType", "Vehicle type", "trucktype 轿运车类型", "type carrier", "vehicle 轿运车");
    public static readonly Column Start = new("start", "Start", "startsat startlocation startplace 起点", "base home homebase depot");
    public static readonly Column End = new("end", "End", "endsat endlocation endplace 终点");
    public static readonly Column AvailableFrom = new("availableFrom", "Available from");
    public static readonly Column MaxTrips = new("maxTrips", "Max trips");
    public static readonly Column DrivingLeft =
        new("drivingMinutesLeft", "Driving left", "drivingtimeleft remainingdriving remainingdrivingtime") { Units = Duration };
    public static readonly Column Driver =
        new("driver", "Driver", "drivername fahrer chauffeur conducteur conductor autista motorista kierowca 司机") { IsRemark = true };

    public static readonly Column DeckId = new("id", "Deck", "层");
    public static readonly Column Lanes = new("lanes", "Lanes", "列数");
    public static readonly Column MaxItemHeight = new("maxItemHeight", "Max item height", "maxheight 限高") { Units = Metres };
    public static readonly Column Over = new("over", "Access over", "access reachedover");
    public static readonly Column ClearLength = new("clearLength", "Clear length") { Units = Metres };

    public static readonly Column PositionId = new("id", "Position", "车位 位置");
    public static readonly Column MaxLength = new("maxLength", "Max length", "限长") { Units = Metres };
    public static readonly Column MaxWidth = new("maxWidth", "Max width", "限宽") { Units = Metres };
    public static readonly Column MaxHeight = new("maxHeight", "Max height", "限高") { Units = Metres };
    public static readonly Column BlockedBy = new("blockedBy", "Blocked by");
    public static readonly Column Covers = new("covers", "Covers");
    public static readonly Column Centre = new("centre", "Centre", "center") { Units = Metres };
    public static readonly Column Elevation = new("elevation", "Elevation") { Units = Metres };
    public static readonly Column Tilt = new("tilt", "Tilt") { Units = [("degrees", 1), ("deg", 1), ("度", 1)] };

    public static readonly Column LimitId = new("id", "Limit", "loadlimit 限制");
    public static readonly Column LimitPositions = new("positions", "Positions", "车位 位置");
    public static readonly Column Shares = new("shares", "Shares", "share 系数");
    public static readonly Column When = new("when", "Only when taken", "onlywhen");

    public static readonly Column FactorModel = new("itemType", "Model", "modelcode 车型");
    public static readonly Column FactorUnits = new("units", "Units", "loadfactor factor 台数");

    public static readonly Column Types = new("types", "Types");
    public static readonly Column Of = new("of", "Of");
    public static readonly Column Max = new("max", "Max");
}
