using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Threading.RateLimiting;

namespace VcvrpWorker.Web.Access;

internal enum Credential
{
    Key,
    Session,
}

internal enum AccessDecision
{
    Admitted,
    Refused,
    Throttled,
}

/// <summary>Allows each caller a few wrong credentials in a window. After those, a right one gets the answer of a wrong one.</summary>
internal sealed class GuessThrottle(TimeSpan window) : IDisposable
{
    public const int MostGuesses = 10;

    /// <summary>Callers share so many counters, which bounds both the memory and the guesses of someone with many addresses.</summary>
    public const int Counters = 4096;

    public static readonly TimeSpan UsualWindow = TimeSpan.FromMinutes(1);

    private readonly PartitionedRateLimiter<(int, Credential)> limiter =
        PartitionedRateLimiter.Create<(int, Credential), (int, Credential)>(
            counter => RateLimitPartition.GetFixedWindowLimiter(counter, _ => new() { PermitLimit = MostGuesses, Window = window }));

    public AccessDecision Judge(IPAddress? caller, Credential credential, bool isRight)
    {
        // Asking for no permit succeeds while any is left. Test and count are one step, so guesses sent at once gain nothing.
        using var lease = limiter.AttemptAcquire((CounterOf(caller ?? IPAddress.None), credential), isRight ? 0 : 1);
        return !lease.IsAcquired ? AccessDecision.Throttled : isRight ? AccessDecision.Admitted : AccessDecision.Refused;
    }

    public void Dispose() => limiter.Dispose();

    private static int CounterOf(IPAddress caller)
    {
        // One IPv6 subscriber has a whole /64.
        var address = caller.IsIPv4MappedToIPv6 ? caller.MapToIPv4() : caller;
        var network = address.GetAddressBytes().AsSpan(0, address.AddressFamily == AddressFamily.InterNetworkV6 ? 8 : 4);
        return BitConverter.ToUInt16(SHA256.HashData(network)) % Counters;
    }
}
