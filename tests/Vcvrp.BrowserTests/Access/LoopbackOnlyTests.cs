namespace Vcvrp.BrowserTests.Access;

public sealed class LoopbackOnlyTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;

    [Theory]
    [InlineData("Host: localhost:5080")]
    [InlineData("Host: [::1]:5080")]
    [InlineData("Test-Caller: ::1")]
    [InlineData("Test-Caller: ::ffff:127.0.0.1")]
    [InlineData("Sec-Fetch-Site: same-origin")]
    [InlineData("Sec-Fetch-Site: none")]
    [InlineData("Host: localhost:5080", "Origin: http://localhost:5080")]
    public async Task Guard_CallerAtThisMachine_IsAnswered(params string[] headers) =>
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", headers)).ReadAsync(HttpStatusCode.OK);

    [Theory]
    [InlineData("Test-Caller: 192.0.2.7")]
    [InlineData("Test-Caller: ::ffff:192.0.2.7")]
    [InlineData("Test-Caller: 2001:db8::7")]
    [InlineData("Host: elsewhere.test")]
    [InlineData("Host: localhost.elsewhere.test")]
    [InlineData("Host: 127.0.0.1.elsewhere.test")]
    [InlineData("X-Forwarded-For: 127.0.0.1")]
    [InlineData("X-Forwarded-Host: localhost")]
    [InlineData("X-Original-For: 192.0.2.7:4711")]
    [InlineData("X-Real-IP: 192.0.2.7")]
    [InlineData("Forwarded: for=192.0.2.7")]
    [InlineData("Via: 1.1 proxy")]
    public async Task Guard_CallerFromElsewhere_GetsOnlyHealth(string header)
    {
        foreach (var path in new[] { "/", "/api/waves", "/api/openapi.json", "/api/session", "/no-such-page", "/healthy" })
        {
            var problem = await (await worker.SendAsync(HttpMethod.Get, path, header)).ReadAsync(HttpStatusCode.Forbidden);
            Assert.Contains("Vcvrp__ApiKey", problem.Text("detail"));
        }

        await (await worker.SendAsync(HttpMethod.Post, "/api/batches", header)).ReadAsync(HttpStatusCode.Forbidden);
        await (await worker.SendAsync(HttpMethod.Get, "/health/live", header)).ReadAsync(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("Sec-Fetch-Site: cross-site")]
    [InlineData("Sec-Fetch-Site: same-site")]
    [InlineData("Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate", "Sec-Fetch-Dest: document")]
    [InlineData("Origin: http://elsewhere.test")]
    [InlineData("Origin: http://127.0.0.1:1")]
    [InlineData("Origin: null")]
    public async Task Guard_AnotherSite_CanNeitherReadNorWrite(params string[] headers)
    {
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", headers)).ReadAsync(HttpStatusCode.Forbidden);
        await (await worker.SendAsync(HttpMethod.Post, "/api/replans", headers)).ReadAsync(HttpStatusCode.Forbidden);
    }

    [Theory]
    [InlineData("document", HttpStatusCode.OK)]
    [InlineData("iframe", HttpStatusCode.Forbidden)]
    public async Task Guard_PageOpenedFromAnotherSite_OpensOnlyAsATab(string destination, HttpStatusCode expected)
    {
        var response = await worker.SendAsync(
            HttpMethod.Get, "/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate", $"Sec-Fetch-Dest: {destination}");
        Assert.Equal(expected, response.StatusCode);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/api/waves")]
    [InlineData("/api/waves?page=x")]
    public async Task Guard_AnyAnswer_ForbidsFramingSniffingAndCaching(string path)
    {
        var headers = (await worker.Client.GetAsync(path)).Headers;
        var policy = Assert.Single(headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.Equal(["nosniff"], headers.GetValues("X-Content-Type-Options"));
        Assert.True(headers.CacheControl?.NoStore);
    }
}
