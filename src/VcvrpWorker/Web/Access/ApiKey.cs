using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace VcvrpWorker.Web.Access;

/// <summary>
/// The shared secret of <c>Vcvrp__ApiKey</c>. Programs send it in a header. A browser trades it for a signed cookie,
/// which any worker with the same key accepts and a change of key ends.
/// </summary>
internal sealed class ApiKey(IConfiguration configuration, TimeProvider time)
{
    public const string Header = "X-Api-Key";
    private const string Cookie = "vcvrp-session";
    private const string Bearer = "Bearer ";
    public static readonly TimeSpan SessionLength = TimeSpan.FromHours(12);

    // A secret mounted from a file often ends in a line break, which no header can carry.
    private readonly string key = configuration["Vcvrp:ApiKey"]?.Trim() ?? "";

    public bool IsSet => key.Length > 0;

    public bool Matches(string? offered) => IsSet && offered is not null && SameText(offered.Trim(), key);

    public static List<string> OfferedBy(HttpRequest request)
    {
        var bearer = request.Headers.Authorization is [{ } value] && value.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? value[Bearer.Length..]
            : null;
        return [.. new string?[] { request.Headers[Header], bearer }.OfType<string>()];
    }

    /// <summary>The request's cookie, unless it has run out. It may be forged.</summary>
    public string? SessionOf(HttpRequest request)
    {
        if (request.Cookies[Cookie] is not { } token)
        {
            return null;
        }

        var hasExpiry = long.TryParse(token.Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out var expires);
        return hasExpiry && expires > time.GetUtcNow().ToUnixTimeSeconds() ? token : null;
    }

    public bool HasSigned(string? token) =>
        IsSet && token?.LastIndexOf('.') is > 0 and var end && SameText(token, Signed(token[..end]));

    /// <returns>The cookie's value. Its random part keeps anyone from arriving at it by guessing the key.</returns>
    public string StartSession(HttpContext context)
    {
        var expires = (time.GetUtcNow() + SessionLength).ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        var token = Signed($"{expires}.{RandomNumberGenerator.GetHexString(32, lowercase: true)}");
        context.Response.Cookies.Append(Cookie, token, new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            MaxAge = SessionLength,

            // Behind a proxy that ends TLS, only the browser's Origin tells that the page came over HTTPS.
            Secure = context.Request.IsHttps || context.Request.Headers.Origin.ToString().StartsWith("https:", StringComparison.Ordinal),
        });
        return token;
    }

    public static void EndSession(HttpContext context) => context.Response.Cookies.Delete(Cookie);

    private string Signed(string text) =>
        $"{text}.{Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(text)))}";

    /// <summary>Compares hashes, so that the time taken tells nothing of the secret, not even its length.</summary>
    private static bool SameText(string one, string other) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(one)), SHA256.HashData(Encoding.UTF8.GetBytes(other)));
}
