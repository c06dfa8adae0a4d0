using System.Security.Cryptography;
using System.Text;
using VcvrpWorker.Web.Access;

namespace Vcvrp.BrowserTests.Access;

public sealed class WrongKeyTests : IAsyncLifetime
{
    private const string Key = "a-key-for-the-tests";
    private const int Allowed = GuessThrottle.MostGuesses;

    private TestWorker worker = null!;

    public async Task InitializeAsync() => worker = await TestWorker.StartAsync(Key);

    public async Task DisposeAsync() => await worker.DisposeAsync();

    [Theory]
    [InlineData("header")]
    [InlineData("bearer")]
    [InlineData("sign-in")]
    [InlineData("cookie")]
    public async Task Guesses_SentAllAtOnce_AreAnsweredUpToTheLimitAndThenRightLooksLikeWrong(string way)
    {
        var answers = await Task.WhenAll(Enumerable.Range(0, 3 * Allowed).Select(number => TryAsync(way, $"guess-{number}")));
        var (right, wrong) = (await TryAsync(way, Key), await TryAsync(way, "guess"));

        Assert.Equal(Allowed, answers.Count(answer => answer.StatusCode == HttpStatusCode.Unauthorized));
        Assert.Equal(2 * Allowed, answers.Count(answer => answer.StatusCode == HttpStatusCode.TooManyRequests));
        Assert.Equal(TimeSpan.FromMinutes(1), right.Headers.RetryAfter?.Delta);
        Assert.Equal(await LookAsync(wrong), await LookAsync(right));

        static async Task<string> LookAsync(HttpResponseMessage answer) =>
            $"{(await answer.ReadAsync(HttpStatusCode.TooManyRequests)).Text("detail")} {answer.Headers.RetryAfter} "
            + string.Join(' ', answer.Headers.Select(header => header.Key));
    }

    [Fact]
    public async Task Guesses_ByHeaderAndBySignIn_ShareOneAllowanceThatRightKeysAndNoKeyLeaveAlone()
    {
        for (var guess = 0; guess < Allowed; guess++)
        {
            await (await TryAsync("header", Key)).ReadAsync(HttpStatusCode.OK);
            await (await worker.SendAsync(HttpMethod.Get, "/api/waves")).ReadAsync(HttpStatusCode.Unauthorized);
            await (await TryAsync(guess % 2 == 0 ? "header" : "sign-in", "guess")).ReadAsync(HttpStatusCode.Unauthorized);
        }

        await (await TryAsync("bearer", Key)).ReadAsync(HttpStatusCode.TooManyRequests);
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", $"X-Api-Key: {Key}", $"{TestWorker.CallerHeader}: 192.0.2.7"))
            .ReadAsync(HttpStatusCode.OK);
        await (await worker.Client.GetAsync("/health/live")).ReadAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Dispatchers_SignedInHereOrElsewhere_WorkOnBesideAGuesser()
    {
        var elsewhere = await SignInAsync();
        await worker.RestartAsync(Key);
        var here = await SignInAsync();

        await ExhaustAsync("header");
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", elsewhere)).ReadAsync(HttpStatusCode.OK);
        await ExhaustAsync("cookie");

        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", elsewhere)).ReadAsync(HttpStatusCode.OK);
        await (await worker.SendAsync(HttpMethod.Get, "/api/waves", here)).ReadAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Session_OfAnotherKey_IsEndedSoThatItCountsOnce()
    {
        var answer = await TryAsync("cookie", "the-key-before");

        Assert.StartsWith("vcvrp-session=;", answer.Headers.GetValues("Set-Cookie").Single(), StringComparison.Ordinal);
        await (await TryAsync("cookie", Key)).ReadAsync(HttpStatusCode.OK);
    }

    private async Task ExhaustAsync(string way)
    {
        await Task.WhenAll(Enumerable.Range(0, Allowed).Select(_ => TryAsync(way, "guess")));
        await (await TryAsync(way, Key)).ReadAsync(HttpStatusCode.TooManyRequests);
    }

    private async Task<string> SignInAsync() =>
        $"Cookie: {(await TryAsync("sign-in", Key)).Headers.GetValues("Set-Cookie").Single().Split(';')[0]}";

    private Task<HttpResponseMessage> TryAsync(string way, string key) => way switch
    {
        "header" => worker.SendAsync(HttpMethod.Get, "/api/waves", $"X-Api-Key: {key}"),
        "bearer" => worker.SendAsync(HttpMethod.Get, "/api/waves", $"Authorization: Bearer {key}"),
        "sign-in" => worker.PostAsync("/api/session", $$"""{"key": "{{key}}"}"""),
        _ => worker.SendAsync(HttpMethod.Get, "/api/waves", $"Cookie: vcvrp-session={CookieSignedWith(key)}"),
    };

    private static string CookieSignedWith(string key)
    {
        var expires = $"{DateTimeOffset.UtcNow.AddHours(1).ToUnixTimeSeconds()}";
        return $"{expires}.{Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(expires)))}";
    }
}
