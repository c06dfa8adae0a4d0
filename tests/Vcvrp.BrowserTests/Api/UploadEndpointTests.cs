using Vcvrp.Solver;

namespace Vcvrp.BrowserTests.Api;

public sealed class UploadEndpointTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;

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

    [Theory]
    [InlineData("'orders' is required", "batchId=x")]
    [InlineData("as a file", "orders=order,dealer")]
    [InlineData("no field 'wave'", "orders=@orders.csv", "wave=monday")]
    [InlineData("given twice", "orders=@orders.csv", "orders=@paper.json")]
    [InlineData("revision is 'two'", "orders=@orders.csv", "revision=two")]
    [InlineData("with its offset", "orders=@orders.csv", "departAt=2027-01-12T06:00")]
    [InlineData("dmy or mdy", "orders=@orders.csv", "dateOrder=ymd")]
    [InlineData("only one of", "orders=@orders.csv", "site=@site.json", "siteId=x")]
    [InlineData("no plan to take a site from", "orders=@orders.csv", "siteOfWave=true", "waveId=unheard of")]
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

    /// <summary>Fields as curl's <c>-F</c> takes them, with files from the examples.</summary>
    private async Task<HttpResponseMessage> UploadAsync(string what, params string[] fields)
    {
        using var form = new MultipartFormDataContent();
        foreach (var field in fields.Select(text => text.Split('=', 2)))
        {
            if (field[1] is ['@', .. var file])
            {
                form.Add(new ByteArrayContent(await File.ReadAllBytesAsync(Examples.PathOf(file))), field[0], file);
            }
            else
            {
                form.Add(new StringContent(field[1]), field[0]);
            }
        }

        return await worker.Client.PostAsync($"/api/uploads/{what}", form);
    }
}
