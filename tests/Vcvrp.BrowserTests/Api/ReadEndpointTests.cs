using System.Text;
using Vcvrp.Files;

namespace Vcvrp.BrowserTests.Api;

public sealed class ReadEndpointTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;

    [Fact]
    public async Task ListWaves_SearchedAndPaged_GivesEachMatchOnce()
    {
        foreach (var name in new[] { "one", "two", "three" })
        {
            await worker.PlanAsync(Small(name, Line($"paged-{name}", "east", 2)));
        }

        var first = await worker.GetAsync("/api/waves?search=PAGED&pageSize=2");
        var second = await worker.GetAsync("/api/waves?search=PAGED&pageSize=2&page=2");

        Assert.Equal(["three", "two"], first.Each("items", "waveId"));
        Assert.Equal(["one"], second.Each("items", "waveId"));
        Assert.Equal((2, 2, 3), ((int?)second["page"], (int?)second["pageSize"], (int?)second["total"]));
        Assert.Equal(["two"], (await worker.GetAsync("/api/waves?search=VIN-paged-two-0002")).Each("items", "waveId"));
    }

    [Theory]
    [InlineData("json", "Json")]
    [InlineData("csv", "Csv")]
    [InlineData("geojson", "GeoJson")]
    public async Task DownloadPlan_TextFormat_IsTheExport(string extension, string format)
    {
        var plan = await worker.PlanAsync(Examples.Iberia with { BatchId = extension, Options = OnePass });
        using var expected = new MemoryStream();
        PlanExport.Write(plan, Examples.Iberia.Site, Enum.Parse<PlanFormat>(format), expected);

        var file = await worker.Client.GetByteArrayAsync($"/api/plans/{plan.PlanId}/download?format={extension}");

        Assert.Equal(Encoding.UTF8.GetString(expected.ToArray()), Encoding.UTF8.GetString(file));
    }

    [Theory]
    [InlineData("../\"; x=y\r\n上海", "x-y--上海-v1.xlsx")]
    [InlineData("../..", "plan-v1.xlsx")]
    public async Task DownloadPlan_AnyWaveId_GivesAHarmlessFileName(string waveId, string expected)
    {
        var plan = await worker.PlanAsync(Small(waveId));

        var content = (await worker.Client.GetAsync($"/api/plans/{plan.PlanId}/download?format=xlsx")).Content;

        Assert.Equal(
            ("attachment", expected),
            (content.Headers.ContentDisposition?.DispositionType, content.Headers.ContentDisposition?.FileNameStar));
        Assert.Equal("PK"u8.ToArray(), (await content.ReadAsByteArrayAsync())[..2]);
    }

    [Fact]
    public async Task OpenApi_Document_DescribesEveryOperation()
    {
        var document = await worker.GetAsync("/api/openapi.json");

        var operations = document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(method => method.Value!)).ToList();
        Assert.Equal(
            [
                "amendWave", "deleteWave", "dispatchTrip", "downloadPlan", "findTrip", "getBatch", "getExample", "getHistory", "getPlan",
                "getSite", "getTemplate", "getWave", "listPlans", "listRejections", "listSites", "listWaves", "previewOrders", "replan",
                "stopSolve", "submitBatch", "updateSite", "uploadOrders", "uploadSite",
            ],
            operations.Select(operation => operation.Text("operationId")).Order(StringComparer.Ordinal));
        var schemas = document["components"]!["schemas"]!;
        Assert.NotNull(schemas["DispatchPlanReady"]!["properties"]!["trips"]);
        Assert.Contains("DispatchPlanReady", schemas["Acknowledgement"]!["properties"]!["plan"]!.ToJsonString());
        Assert.Contains("wait", document["paths"]!["/api/batches"]!["post"]!.Each("parameters", "name"));
        Assert.Contains("fleet-exhausted", schemas["UnassignedReason"]!.ToJsonString());
    }
}
