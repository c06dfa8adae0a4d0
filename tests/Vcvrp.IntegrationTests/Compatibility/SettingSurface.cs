using System.Globalization;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using VcvrpWorker.Hosting;
using VcvrpWorker.Web.Access;

namespace Vcvrp.IntegrationTests.Compatibility;

/// <summary>A setting is listed only if giving it has an effect.</summary>
internal static class SettingSurface
{
    public static IEnumerable<string> Read() =>
    [
        .. Section("Vcvrp", given => WorkerSettings.Read(given).Dispatch),
        .. Section("Vcvrp:Bus", given => WorkerSettings.Read(given).Bus),
        .. Setting("ConnectionStrings:Postgres", typeof(string), given => WorkerSettings.Read(given).Dispatch.Postgres),
        .. Setting("ConnectionStrings:RabbitMq", typeof(Uri), given => WorkerSettings.Read(given).Bus.Broker),
        .. Setting("Vcvrp:ApiKey", typeof(string), given => new ApiKey(given, TimeProvider.System).IsSet ? "set" : null),
        .. Setting("Vcvrp:TrustedProxies", typeof(string), TrustedProxies.Read),
        $"ASPNETCORE_URLS is {WorkerHost.DefaultUrl} by default",
    ];

    private static IEnumerable<string> Section(string section, Func<IConfiguration, object> part) =>
        part(With("", null)).GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance).SelectMany(
            property => Setting($"{section}:{property.Name}", property.PropertyType, given => property.GetValue(part(given))));

    private static IEnumerable<string> Setting(string key, Type type, Func<IConfiguration, object?> value)
    {
        var name = key.Replace(":", "__", StringComparison.Ordinal);
        var unset = value(With(key, null));
        try
        {
            if (Equals(unset, value(With(key, "?"))))
            {
                return [];
            }
        }
        catch (SettingException)
        {
            // To be refused is an effect.
        }

        var choices = type.IsEnum ? Enum.GetNames(type).Select(choice => $"{name} may be {choice.ToLowerInvariant()}") : [];
        return choices.Append($"{name} is {OnAnyMachine(name, unset)} by default");
    }

    private static string OnAnyMachine(string name, object? value) => (name, value) switch
    {
        (_, null) => "unset",
        ("Vcvrp__Bus__SolveConcurrency", int count) when count == Math.Max(2, Environment.ProcessorCount / 2) =>
            "half the cores, at least 2,",
        (_, string path) when path == Path.Combine(LocalData, Path.GetFileName(path)) =>
            $"{Path.GetFileName(path)} in the user's local application data",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!.ToLowerInvariant(),
    };

    private static string LocalData =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);

    private static IConfiguration With(string key, string? value) =>
        new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build();
}
