using System.Globalization;
using System.Net;
using Microsoft.Extensions.Caching.Memory;

namespace VcvrpWorker.Web.Access;

/// <summary>
/// Every way of trying the key goes through the throttle here. A cookie is such a way, since anyone can sign one with a guess.
/// A session that this worker has once admitted is none, so a guesser at the same address cannot hold it up.
/// </summary>
internal sealed partial class KeyCheck(ApiKey key, GuessThrottle throttle, ILogger<KeyCheck> logger) : IDisposable
{
    private const int MostSessions = 10_000;

    private readonly MemoryCache admitted = new(new MemoryCacheOptions { SizeLimit = MostSessions });

    /// <summary>Sets the status and the headers, and gives the body.</summary>
    public static IResult Refuse(HttpResponse response, AccessDecision decision, string ifWrong)
    {
        if (decision == AccessDecision.Throttled)
        {
            var seconds = GuessThrottle.UsualWindow.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            (response.StatusCode, response.Headers.RetryAfter) = (StatusCodes.Status429TooManyRequests, seconds);
            return Results.Problem(
                $"Too many wrong API keys came from your address. Try again in {seconds} seconds.", statusCode: response.StatusCode);
        }

        (response.StatusCode, response.Headers.WWWAuthenticate) = (StatusCodes.Status401Unauthorized, "Bearer");
        return Results.Problem(ifWrong, statusCode: response.StatusCode);
    }

    public AccessDecision OfRequest(HttpContext context)
    {
        var decision = key.SessionOf(context.Request) is { } token ? OfSession(context, token) : AccessDecision.Refused;
        return decision != AccessDecision.Admitted && ApiKey.OfferedBy(context.Request) is { Count: > 0 } offered
            ? Judge(context, Credential.Key, offered.Exists(key.Matches))
            : decision;
    }

    public AccessDecision SignIn(HttpContext context, string? offered)
    {
        var decision = Judge(context, Credential.Key, key.Matches(offered));
        if (decision == AccessDecision.Admitted)
        {
            Remember(key.StartSession(context));
        }

        return decision;
    }

    public void Dispose() => admitted.Dispose();

    private AccessDecision OfSession(HttpContext context, string token)
    {
        if (admitted.TryGetValue(token, out _))
        {
            return AccessDecision.Admitted;
        }

        var decision = Judge(context, Credential.Session, key.HasSigned(token));
        if (decision == AccessDecision.Admitted)
        {
            Remember(token);
        }
        else if (decision == AccessDecision.Refused)
        {
            ApiKey.EndSession(context); // Or after a change of key, each request of an open page would count as a guess.
        }

        return decision;
    }

    private AccessDecision Judge(HttpContext context, Credential credential, bool isRight)
    {
        var decision = throttle.Judge(context.Connection.RemoteIpAddress, credential, isRight);
        if (decision == AccessDecision.Refused)
        {
            LogWrong(credential, context.Connection.RemoteIpAddress);
        }

        return decision;
    }

    private void Remember(string token) =>
        admitted.Set(token, true, new MemoryCacheEntryOptions { Size = 1, AbsoluteExpirationRelativeToNow = ApiKey.SessionLength });

    [LoggerMessage(LogLevel.Warning, "Refused a wrong {Credential} from {Caller}")]
    private partial void LogWrong(Credential credential, IPAddress? caller);
}
