namespace Vcvrp.IntegrationTests.Harness;

internal sealed class HealthProbe(Uri address)
{
    public static HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public Uri Address => address;

    public async Task<bool> IsAsync(string state)
    {
        using var response = await Http.GetAsync(new Uri(address, $"/health/{state}"));
        return response.IsSuccessStatusCode;
    }

    public Task BecomesReadyAsync() => Eventually.HoldsAsync(() => IsAsync("ready"));

    public Task BecomesUnreadyAsync() => Eventually.HoldsAsync(async () => !await IsAsync("ready"));
}
