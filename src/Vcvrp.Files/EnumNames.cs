using System.Text.Json;

namespace Vcvrp.Files;

internal static class EnumNames
{
    /// <summary>As the contract and the command line spell it: <c>dpm-mst</c>, <c>too-late</c>.</summary>
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
