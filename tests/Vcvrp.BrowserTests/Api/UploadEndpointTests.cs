using System.Text;
using Vcvrp.Solver;

namespace Vcvrp.BrowserTests.Api;

public sealed class UploadEndpointTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;
    private readonly Dictionary<string, byte[]> files = [];

    [Fact]
    public async Task UploadOrders_TheExampleAsTwoFiles_DeliversTheExampleRequest()
    {
        var response = await UploadAsync(
            "orders", "orders=@orders.csv", "site=@site.json", "batchId=two files", "departAt=2027-01-12T05:00Z");

        await response.ReadAsync(HttpStatusCode.Accepted);
        var plan = await worker.NewestPlanAsync("two files");
        Assert.Empty(PlanChecker.Check(Examples.Iberia, plan));
        Assert.Equal((304, 0), (plan.Summary.Units, plan.Summary.UnassignedUnits));
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public async Task UploadSite_NoRevisionGiven_TakesTheNext()
    {
        await (await UploadAsync("site", "site=@site.json", "siteId=上海", "revision=4")).ReadAsync(HttpStatusCode.Accepted);
        await (await UploadAsync("site", "site=@site.json", "siteId=上海")).ReadAsync(HttpStatusCode.Accepted);

        Assert.Equal(5, (int?)(await worker.GetAsync("/api/site?siteId=上海"))["revision"]);
    }

    [Fact]
    public async Task UploadOrders_NamesAndOtherLetterCases_ArePlannedByAStoredSiteOrTheWaves()
    {
        await UploadAsync("site", "site=@site.json", "siteId=by name");
        var orders = Orders("Dealer,Model,Qty\nA Coruña,mirlo,1\nes102,MIRLO,1");

        await UploadAsync("orders", orders, "siteId=by name", "batchId=by name", "departAt=2027-01-12T06:00");
        var first = await worker.NewestPlanAsync("by name");
        await UploadAsync("orders", orders, "siteOfWave=true", "waveId=by name", "batchId=by name again");
        var second = await worker.NewestPlanAsync("by name");

        Assert.Equal((2, 4, 0), (first.Summary.Units, second.Summary.Units, second.Summary.UnassignedUnits));
    }

    [Theory]
    [InlineData("Dealer,Model,Qty\nES101,Mirlo,\"2,000\"", "give the decimal field (point or comma).", "decimal=comma")]
    [InlineData("Dealer,Model,Darab,VIN\nES101,Mirlo,2,", "with the column field (\"Darab=quantity\"),", "column=Darab=quantity")]
    [InlineData(
        "Dealer,Model,Qty,Status\nES101,Mirlo,2,Open\nES101,Mirlo,1, --sheet", "\"--sheet\" (1)", "only=Status=Open", "only=Status=")]
    [InlineData("Dealer,Model,Qty,Due\nES101,Mirlo,2,2030-02-05", "Give the departAt field,", "departAt=2030-02-01T06:00Z")]
    public async Task UploadOrders_Refused_RecommendsAFieldThatSettlesIt(string text, string words, params string[] fields)
    {
        var batchId = Guid.NewGuid().ToString();
        files["untimed.json"] = Encoding.UTF8.GetBytes("""
            {"depot": "yard", "locations": [{"id": "yard", "x": 0, "y": 0}, {"id": "ES101", "x": 9, "y": 0}],
             "itemTypes": [{"id": "Mirlo"}], "vehicleTypes": [{"id": "truck", "maxItems": 2}]}
            """);
        string[] form = [Orders(text), "site=@untimed.json", $"batchId={batchId}"];

        var refusal = await (await UploadAsync("orders", form)).ReadAsync(HttpStatusCode.UnprocessableEntity);
        await (await UploadAsync("orders", [.. form, .. fields])).ReadAsync(HttpStatusCode.Accepted);

        Assert.Contains(words, Assert.Single(refusal.Each("errors", "message")));
        Assert.Equal(2, (await worker.NewestPlanAsync(batchId)).Summary.Units);
    }

    [Fact]
    public async Task UploadOrders_BenchmarkOptions_ChooseTheVariant()
    {
        files["one.vrp"] = Encoding.UTF8.GetBytes("NAME: one\nTYPE: CVRP\nDIMENSION: 2\nCAPACITY: 5\nEDGE_WEIGHT_TYPE: EUC_2D\n"
            + "NODE_COORD_SECTION\n1 0 0\n2 0 10.25\nDEMAND_SECTION\n1 0\n2 12\nDEPOT_SECTION\n1\n-1\nEOF");

        await UploadAsync("orders", "orders=@one.vrp", "batchId=one", "split=true", "open=true", "vehicles=2", "round=up");

        var summary = (await worker.NewestPlanAsync("one")).Summary;
        Assert.Equal((22, 2), (summary.Distance, summary.UnassignedUnits));
    }

    [Fact]
    public async Task UploadSite_AmbiguousNumber_IsSettledByTheFieldThatItRecommends()
    {
        files["site.xlsx"] = Uploads.Workbook(
            new("Site", ["Depot"], [["yard"]]), new("Locations", ["Location", "X", "Y"], [["yard", 0, 0]]),
            new("Models", ["Model", "Weight"], [["car", "1.150"]]), new("Vehicles", ["Vehicle", "Max items"], [["truck", 2]]));

        var refusal = await (await UploadAsync("site", "site=@site.xlsx", "siteId=marks")).ReadAsync(HttpStatusCode.UnprocessableEntity);
        await UploadAsync("site", "site=@site.xlsx", "siteId=marks", "decimal=comma");

        Assert.Contains("the decimal field", Assert.Single(refusal.Each("errors", "message")));
        Assert.Equal(["1150"], (await worker.GetAsync("/api/site?siteId=marks"))["site"]!.Each("itemTypes", "weight"));
    }

    [Theory]
    [InlineData("2030-01-07T06:00", "", "2030-01-07T09:00+01:00")]
    [InlineData("2030-07-06T06:00", "", "2030-07-08T09:00+02:00")]
    [InlineData("2031-07-07T10:00-07:00", "true", "2031-07-07T10:00+02:00")]
    [InlineData("2031-07-07T10:00-07:00", "", "2031-07-08T09:00+02:00")]
    public async Task UploadSite_OpeningHours_NeedAZoneAndThenHoldOnAnyDay(string departAt, string isLocal, string arrival)
    {
        var id = Guid.NewGuid().ToString();
        files["site.xlsx"] = Uploads.Workbook(
            new("Site", ["Depot"], [["yard"]]),
            new("Locations", ["Location", "X", "Y", "Opening hours"], [["yard", 0, 0], ["next door", 0, 0, "Mon-Fri 9-17"]]),
            new("Models", ["Model"], [["car"]]),
            new("Vehicles", ["Vehicle", "Max items"], [["truck", 2]]));
        string[] site = ["site=@site.xlsx", $"siteId={id}"];

        var refusal = await (await UploadAsync("site", site)).ReadAsync(HttpStatusCode.UnprocessableEntity);
        await UploadAsync("site", [.. site, "timeZone=Europe/Paris"]);
        var orders = Orders("Dealer,Model,Qty\nnext door,car,1");
        await UploadAsync("orders", orders, site[1], $"batchId={id}", $"departAt={departAt}", $"localDeparture={isLocal}");

        Assert.Contains("the timeZone field", Assert.Single(refusal.Each("errors", "message")));
        Assert.Equal(arrival, $"{(await worker.NewestPlanAsync(id)).Trips.Single().Stops.Single().Arrival:yyyy-MM-ddTHH:mmzzz}");
    }

    [Theory]
    [InlineData("orders", "dryRun=true")]
    [InlineData("orders?dryRun=true", "dryRun=")]
    public async Task UploadOrders_DryRun_SaysWhatWouldLeaveAndStoresNothing(string path, string field)
    {
        var batchId = Guid.NewGuid().ToString();
        await worker.PlanAsync(Small(batchId));

        var response = await UploadAsync(path, "orders=@paper.json", $"batchId={batchId}", "revision=2", "waveId=elsewhere", field);

        var leaving = (await response.ReadAsync(HttpStatusCode.OK))["leavesWave"]!;
        Assert.Equal((batchId, 8), (leaving.Text("waveId"), (int?)leaving["units"]));
        await (await worker.Client.GetAsync("/api/wave?waveId=elsewhere")).ReadAsync(HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData(
        "Order,Dealer,Model,VIN\nA,north,car,{0}-1\nB,east,car,{0}-2\n\nA,north,car,{0}-3; {0}", "$.orders[0].unitIds[2]",
        "table.csv, row 5, column D: Unit '{0}' is already in batch '{0}' of this wave.")]
    [InlineData(
        "Orders\nPriority,Order,Dealer,Model,Qty\n,A,east,car,1\n,A,east,car,1\n2,orders[0],north,car,1", "$.orders[1].priority",
        "table.csv, row 5, column A: Together with the other batches of wave '{0}': priority is 2 here and 0 in line 2 of batch '{0}',")]
    [InlineData(
        "Dealer,bus,car\neast,1,\nnorth,,2", "$.orders[1].priority",
        "table.csv, row 3: Together with the other batches of wave '{0}': priority is 0 here and 7 in line 3 of batch '{0}',")]
    public async Task UploadOrders_FaultThatTheStoreFinds_HasItsRowNowAndLater(string table, string path, string message)
    {
        var id = $"orders[0] {Guid.NewGuid()}";
        OrderLine[] lines =
        [
            Line("N1", "north", 1) with { UnitIds = [id] }, Line("orders[0]", "north", 1) with { UnitIds = null },
            Line($"late {id}", "north", 1) with { UnitIds = null, Priority = 7 },
        ];
        await worker.PlanAsync(Small(id, lines));

        var orders = Orders(table.Replace("{0}", id));
        var response = await UploadAsync("orders", orders, "siteOfWave=true", $"waveId={id}", $"batchId=late {id}");

        var refusal = await response.ReadAsync(path.Contains("unitIds") ? HttpStatusCode.Conflict : HttpStatusCode.UnprocessableEntity);
        var stored = (await worker.GetAsync($"/api/wave?waveId={Uri.EscapeDataString(id)}"))["rejections"]![0]!;
        Assert.Equal([path], refusal.Each("errors", "path"));
        Assert.StartsWith(message.Replace("{0}", id), refusal.Each("errors", "message")[0], StringComparison.Ordinal);
        Assert.Equal(refusal["errors"]!.ToJsonString(), stored["errors"]!.ToJsonString());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task UploadOrders_SiteOfAWaveWithNoPlanYet_TakesItsSiteAndDeparture(bool isStored)
    {
        var (id, departAt) = (Guid.NewGuid().ToString(), new DateTimeOffset(2030, 2, 4, 6, 0, 0, TimeSpan.FromHours(-5)));
        await worker.PostAsync("/api/sites", new SiteUpdated { SiteId = id, Site = SmallSite });
        var first = Small(id) with { DepartAt = departAt, Site = isStored ? null : SmallSite, SiteId = isStored ? id : null };
        var orders = Orders("Dealer,Model,Qty,Ready at\nNORTH,car,1,2030-02-04 15:00");
        worker.MaySolve.Reset();
        await worker.PostAsync("/api/batches", first);
        var response = await UploadAsync("orders", orders, "siteOfWave=true", $"waveId={id}", $"batchId=late {id}");
        worker.MaySolve.Set();

        await response.ReadAsync(HttpStatusCode.Accepted);
        var plan = await worker.NewestPlanAsync(id);
        var late = plan.Trips.Single(trip => trip.Load.Any(row => row.OrderId == $"late {id}"));
        Assert.Equal((9, departAt.AddHours(9)), (plan.Summary.Units, late.Timeline![0].From));
    }

    [Fact]
    public async Task UploadOrders_SiteOfAnAmendedWave_JoinsItAtItsNewDeparture()
    {
        var (id, departAt) = (Guid.NewGuid().ToString(), new DateTimeOffset(2030, 2, 5, 6, 0, 0, TimeSpan.Zero));
        await worker.PlanAsync(Small(id) with { DepartAt = departAt.AddDays(-1) });
        var fleet = new Dictionary<string, int> { ["carrier"] = 3 };
        var amendment = new WaveAmended { WaveId = id, AmendmentId = "later", DepartAt = departAt, Available = fleet };
        await (await worker.PostAsync("/api/amendments", amendment)).ReadAsync(HttpStatusCode.Accepted);
        await worker.NewestPlanAsync(id);

        var orders = Orders("Dealer,Model,Qty\nnorth,car,5");
        var response = await UploadAsync("orders", orders, "siteOfWave=true", $"waveId={id}", $"batchId=late {id}");

        Assert.Empty((await response.ReadAsync(HttpStatusCode.Accepted))["warnings"]!.AsArray());
        var plan = await worker.NewestPlanAsync(id);
        Assert.Equal((13, 3), (plan.Summary.Units + plan.Summary.UnassignedUnits, plan.Summary.Vehicles));
        Assert.Equal(departAt, plan.Trips[0].DepartAt);
    }

    [Theory]
    [InlineData("orders.xlsx", "site.xlsx")]
    [InlineData("orders.csv", "site.json")]
    public async Task Templates_AsDownloaded_ArePlannedAndSayWhichPriorityGoesFirst(string orders, string site)
    {
        files[orders] = await worker.Client.GetByteArrayAsync($"/api/templates/{orders}");
        files[site] = await worker.Client.GetByteArrayAsync($"/api/templates/{site}");
        string[] form = [$"orders=@{orders}", $"site=@{site}", $"batchId=template {orders}"];

        var preview = await (await UploadAsync("orders/preview", form)).ReadAsync(HttpStatusCode.OK);
        await (await UploadAsync("orders", form)).ReadAsync(HttpStatusCode.Accepted);

        var priority = preview["table"]!["columns"]![5]!;
        Assert.Equal(("Priority (higher goes first)", "priority"), (priority.Text("heading"), priority.Text("readAs")));
        var plan = await worker.NewestPlanAsync($"template {orders}");
        Assert.Equal((17, 0), (plan.Summary.Units, preview["warnings"]!.AsArray().Count));
        await (await worker.Client.GetAsync($"/api/templates/my-{orders}")).ReadAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task PreviewOrders_GridWithAFault_ShowsItsColumnsAndWhatCouldBeRead()
    {
        var orders = Orders("Week 2\nDealer,Mirlo,Postcode\nES101,2,15001\nNowhere,1,99999\nES102,x,15001");

        var response = await UploadAsync("orders/preview", orders, "site=@site.json", "departAt=2027-01-12T06:00");
        var preview = await response.ReadAsync(HttpStatusCode.OK);

        var table = preview["table"]!;
        Assert.Equal((2, 3, 2, true), ((int)preview["lines"]!, (int)preview["units"]!, (int)table["headerRow"]!, (bool)table["isGrid"]!));
        Assert.Equal(["dealer", "quantity", "ignore"], table.Each("columns", "readAs"));
        Assert.Equal(["2", "1"], table["columns"]![2]!.Each("values", "rows"));
        Assert.Equal("Nowhere", (string?)Assert.Single(table["unknownNames"]!.AsArray()));
        Assert.Equal(["table.csv, row 5, column B"], preview.Each("errors", "path"));
    }

    [Theory]
    [InlineData("column is 'Darab=many'. Give HEADING=FIELD", "orders=@orders.csv", "column=Darab=many")]
    [InlineData("only is 'Released'", "orders=@orders.csv", "only=Released")]
    [InlineData("'only' holds a file", "orders=@orders.csv", "only=@paper.json")]
    [InlineData("point or comma", "orders=@orders.csv", "decimal=dot")]
    [InlineData("a whole number from 1", "orders=@orders.csv", "vehicles=0")]
    [InlineData("'orders' is required", "batchId=x")]
    [InlineData("as a file", "orders=order,dealer")]
    [InlineData("no field 'wave'", "orders=@orders.csv", "wave=monday")]
    [InlineData("given twice", "orders=@orders.csv", "orders=@paper.json")]
    [InlineData("revision is 'two'", "orders=@orders.csv", "revision=two")]
    [InlineData("with its offset", "orders=@orders.csv", "departAt=2027-01-12")]
    [InlineData("timeZone is 'Paris'", "orders=@orders.csv", "timeZone=Paris")]
    [InlineData("lateCost is 'NaN'", "orders=@orders.csv", "lateCost=NaN")]
    [InlineData("dmy or mdy", "orders=@orders.csv", "dateOrder=ymd")]
    [InlineData("only one of", "orders=@orders.csv", "site=@site.json", "siteId=x")]
    [InlineData("no orders to take a site from", "orders=@orders.csv", "siteOfWave=true", "waveId=unheard of")]
    public async Task UploadOrders_BadField_IsNamed(string mention, params string[] fields) =>
        Assert.Contains(mention, (await (await UploadAsync("orders", fields)).ReadAsync(HttpStatusCode.BadRequest)).Text("detail"));

    [Theory]
    [InlineData("multipart/form-data")]
    [InlineData("multipart/form-data; boundary=b")]
    public async Task UploadOrders_BrokenForm_IsABadRequest(string contentType)
    {
        using var content = new ByteArrayContent("--b\r\ncut off"u8.ToArray()) { Headers = { { "Content-Type", contentType } } };
        await (await worker.Client.PostAsync("/api/uploads/orders", content)).ReadAsync(HttpStatusCode.BadRequest);
    }

    private string Orders(string text)
    {
        files["table.csv"] = Encoding.UTF8.GetBytes(text);
        return "orders=@table.csv";
    }

    /// <summary>Fields as curl's <c>-F</c> takes them, with the test's own files or the examples.</summary>
    private async Task<HttpResponseMessage> UploadAsync(string what, params string[] fields)
    {
        using var form = new MultipartFormDataContent();
        foreach (var field in fields.Select(text => text.Split('=', 2)))
        {
            if (field[1] is ['@', .. var file])
            {
                var content = files.GetValueOrDefault(file) ?? await File.ReadAllBytesAsync(Examples.PathOf(file));
                form.Add(new ByteArrayContent(content), field[0], file);
            }
            else
            {
                form.Add(new StringContent(field[1]), field[0]);
            }
        }

        return await worker.Client.PostAsync($"/api/uploads/{what}", form);
    }
}
