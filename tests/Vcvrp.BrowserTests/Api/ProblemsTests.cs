using Microsoft.AspNetCore.Builder;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Solver;

namespace Vcvrp.BrowserTests.Api;

public sealed class ProblemsTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private const string NoPlan = "/api/plans/7e57ab1e-0000-4000-8000-000000000000";

    private readonly TestWorker worker = shared.Worker;

    [Theory]
    [InlineData("/api/waves?page=0", HttpStatusCode.BadRequest, "page is 0")]
    [InlineData("/api/waves?page=2147483647", HttpStatusCode.BadRequest, "from 1 to")]
    [InlineData("/api/waves?pageSize=201", HttpStatusCode.BadRequest, "from 1 to 200")]
    [InlineData("/api/waves?page=first", HttpStatusCode.BadRequest, "first")]
    [InlineData("/api/wave", HttpStatusCode.BadRequest, "waveId")]
    [InlineData("/api/wave?waveId=a%00b", HttpStatusCode.NotFound, "no wave")]
    [InlineData("/api/site?siteId=moon", HttpStatusCode.NotFound, "moon")]
    [InlineData("/api/plans/seven", HttpStatusCode.BadRequest, "seven")]
    [InlineData(NoPlan, HttpStatusCode.NotFound, "7e57ab1e")]
    [InlineData(NoPlan + "/download?format=pdf", HttpStatusCode.BadRequest, "xlsx")]
    [InlineData("/api/examples/land.txt", HttpStatusCode.NotFound, "iberia.json")]
    [InlineData("/api/nothing", HttpStatusCode.NotFound, "openapi.json")]
    [InlineData("/api/batches", HttpStatusCode.MethodNotAllowed, "openapi.json")]
    public async Task Get_BadRequest_NamesTheValueOrTheRemedy(string path, HttpStatusCode status, string mention) =>
        Assert.Contains(mention, (await (await worker.Client.GetAsync(path)).ReadAsync(status)).Text("detail"));

    [Fact]
    public async Task Post_OtherContentType_SaysWhichToSend()
    {
        var response = await worker.Client.PostAsync("/api/batches", new StringContent("{}"));
        Assert.Contains("application/json", (await response.ReadAsync(HttpStatusCode.UnsupportedMediaType)).Text("detail"));
    }

    [Theory]
    [InlineData("/api/batches", "application/json")]
    [InlineData("/api/uploads/orders", "multipart/form-data; boundary=b")]
    public async Task Post_BodyOverTheLimit_IsRefusedUnread(string path, string contentType)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = new StreamContent(Stream.Null) };
        request.Headers.ExpectContinue = true;
        request.Content.Headers.Add("Content-Type", contentType);
        request.Content.Headers.ContentLength = RequestLimits.MaxBytes + 1L;

        var problem = await (await worker.Client.SendAsync(request)).ReadAsync(HttpStatusCode.RequestEntityTooLarge);

        Assert.Contains($"{RequestLimits.MaxBytes >> 20} MiB", problem.Text("detail"));
    }

    [Fact]
    public async Task Post_BodyOverTheServersDefaultLimit_IsRead()
    {
        var response = await worker.PostAsync("/api/replans", new string(' ', 31_000_000) + """{"waveId": "padded"}""");
        Assert.Equal(["unknown-wave"], (await response.ReadAsync(HttpStatusCode.NotFound)).Each("errors", "code"));
    }

    [Fact]
    public async Task Handle_StoreIsAway_AsksForARetryAndKeepsTheCauseToItself()
    {
        await using var own = await TestWorker.StartAsync(
            extend: app => app.MapGet("/api/failing", _ => throw new StoreUnavailableException("db.internal refused")));

        var response = await own.Client.GetAsync("/api/failing");

        Assert.DoesNotContain("db.internal", (await response.ReadAsync(HttpStatusCode.ServiceUnavailable)).ToJsonString());
        Assert.NotNull(response.Headers.RetryAfter);
    }
}
