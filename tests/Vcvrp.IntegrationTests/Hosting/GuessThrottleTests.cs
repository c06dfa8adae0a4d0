using System.Net;
using Vcvrp.IntegrationTests.Harness;
using VcvrpWorker.Hosting;
using VcvrpWorker.Web.Access;

namespace Vcvrp.IntegrationTests.Hosting;

public sealed class GuessThrottleTests
{
    private static readonly TimeSpan Endless = TimeSpan.FromDays(1);

    [Theory]
    [InlineData("2001:db8::1", "2001:db8::ffff:2", true)]
    [InlineData("2001:db8::1", "2001:db8:0:1::1", false)]
    [InlineData("192.0.2.1", "::ffff:192.0.2.1", true)]
    [InlineData("::ffff:192.0.2.1", "::ffff:192.0.2.2", false)]
    public void Judge_AnotherAddress_IsThrottledOnlyIfItIsTheSameSubscribers(string guesser, string other, bool isSame)
    {
        using var throttle = new GuessThrottle(Endless);
        Exhaust(throttle, IPAddress.Parse(guesser));

        Assert.Equal(
            isSame ? AccessDecision.Throttled : AccessDecision.Admitted,
            throttle.Judge(IPAddress.Parse(other), Credential.Key, isRight: true));
    }

    [Fact]
    public void Judge_GuessesFromEverNewAddresses_AreBoundedInAll()
    {
        using var throttle = new GuessThrottle(Endless);

        var answered = Enumerable.Range(0, 200_000)
            .Count(address => throttle.Judge(new IPAddress(address), Credential.Key, isRight: false) == AccessDecision.Refused);

        Assert.Equal(GuessThrottle.Counters * GuessThrottle.MostGuesses, answered);
    }

    [Fact]
    public async Task Judge_WindowHasPassed_AdmitsAgain()
    {
        using var throttle = new GuessThrottle(TimeSpan.FromMilliseconds(200));
        Exhaust(throttle, IPAddress.Loopback);

        await Eventually.HoldsAsync(() => throttle.Judge(IPAddress.Loopback, Credential.Key, isRight: true) == AccessDecision.Admitted);
    }

    /// <summary>The test stands for the proxy. What precedes the caller's address in the header is the caller's own invention.</summary>
    [Theory]
    [InlineData("127.0.0.0/8, 198.51.100.1", HttpStatusCode.OK)]
    [InlineData("198.51.100.1", HttpStatusCode.TooManyRequests)]
    [InlineData("", HttpStatusCode.TooManyRequests)]
    public async Task Worker_BehindAProxy_TellsCallersApartOnlyIfItIsTrusted(string proxies, HttpStatusCode forAnotherCaller)
    {
        using var data = new DataDirectory();
        await using var worker = new HostedWorker(new(data.Settings) { ["Vcvrp:ApiKey"] = "key", ["Vcvrp:TrustedProxies"] = proxies });
        await worker.StartAsync();

        for (var guess = 0; guess < GuessThrottle.MostGuesses; guess++)
        {
            Assert.Equal(HttpStatusCode.Unauthorized, await AskAsync("guess", $"203.0.113.{guess}, 192.0.2.1"));
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, await AskAsync("key", "203.0.113.99, 192.0.2.1"));
        Assert.Equal(forAnotherCaller, await AskAsync("key", "192.0.2.2"));
        Assert.DoesNotContain("guess", worker.Log, StringComparison.Ordinal);

        async Task<HttpStatusCode> AskAsync(string key, string callers)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(worker.Health.Address, "/api/session"));
            request.Headers.Add("X-Api-Key", key);
            request.Headers.Add("X-Forwarded-For", $"{callers}, 198.51.100.1");
            using var answer = await HealthProbe.Http.SendAsync(request);
            return answer.StatusCode;
        }
    }

    [Fact]
    public void Worker_TrustedProxyIsNoAddress_NamesIt()
    {
        using var data = new DataDirectory();

        var fault = Assert.Throws<SettingException>(() => new HostedWorker(new(data.Settings) { ["Vcvrp:TrustedProxies"] = "ingress" }));

        Assert.StartsWith("Vcvrp__TrustedProxies: 'ingress' cannot be used.", fault.Message, StringComparison.Ordinal);
    }

    private static void Exhaust(GuessThrottle throttle, IPAddress guesser) => Assert.Contains(
        AccessDecision.Throttled, Enumerable.Range(0, 1000).Select(_ => throttle.Judge(guesser, Credential.Key, isRight: false)));
}
