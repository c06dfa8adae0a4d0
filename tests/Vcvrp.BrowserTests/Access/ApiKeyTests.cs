namespace Vcvrp.BrowserTests.Access;

public sealed class ApiKeyTests : IAsyncLifetime
{
    private const string Key = "a-key-for-the-tests";
    private static readonly string[] FromAfar = ["Test-Caller: 192.0.2.7", "Host: plans.example.test", "X-Forwarded-For: 192.0.2.8"];

    private TestWorker worker = null!;

    public async Task InitializeAsync() => worker = await TestWorker.StartAsync(Key + "\n");

    public async Task DisposeAsync() => await worker.DisposeAsync();

    [Fact]
    public async Task Guard_KeyIsSet_NeedsItEvenOnLoopback()
    {
        foreach (var header in new[] { "Accept: */*", "X-Api-Key: wrong", $"Authorization: Bearer {Key}x", $"Authorization: Basic {Key}" })
        {
            await (await worker.SendAsync(HttpMethod.Get, "/api/waves", header)).ReadAsync(HttpStatusCode.Unauthorized);
            await (await worker.SendAsync(HttpMethod.Post, "/api/batches", header)).ReadAsync(HttpStatusCode.Unauthorized);
            Assert.Equal(HttpStatusCode.Unauthorized, (await worker.SendAsync(HttpMethod.Get, "/", header)).StatusCode);
        }

        await (await worker.Client.GetAsync("/health/live")).ReadAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Guard_KeyIsGiven_AnswersFromAnywhere()
    {
        foreach (var header in new[] { $"X-Api-Key: {Key}", $"Authorization: Bearer {Key}", await SignInAsync() })
        {
            await (await worker.SendAsync(HttpMethod.Get, "/api/waves", [header, .. FromAfar])).ReadAsync(HttpStatusCode.OK);
        }
    }

    [Fact]
    public async Task Session_AlteredExpiredOrForAnotherSite_IsRefused()
    {
        var cookie = await SignInAsync();
        await (await worker.SendAsync(HttpMethod.Post, "/api/replans", cookie, "Sec-Fetch-Site: same-site"))
            .ReadAsync(HttpStatusCode.Forbidden);
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", cookie.Replace("=", "=9"))).ReadAsync(HttpStatusCode.Unauthorized);

        worker.Clock.Advance(TimeSpan.FromHours(12.1));
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", cookie)).ReadAsync(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Session_WorkerRestarts_LastsUntilTheKeyChanges()
    {
        var cookie = await SignInAsync();
        await worker.RestartAsync(Key);
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", cookie)).ReadAsync(HttpStatusCode.OK);
        await worker.RestartAsync("another-key");
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", cookie)).ReadAsync(HttpStatusCode.Unauthorized);
    }

    private async Task<string> SignInAsync()
    {
        var cookie = (await worker.PostAsync("/api/session", $$"""{"key": "{{Key}}"}""")).Headers.GetValues("Set-Cookie").Single();
        Assert.Contains("httponly", cookie);
        Assert.DoesNotContain(Key, cookie);
        return $"Cookie: {cookie.Split(';')[0]}";
    }
}
