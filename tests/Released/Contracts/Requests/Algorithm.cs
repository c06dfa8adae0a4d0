using System.Text.Json.Serialization;

namespace Vcvrp.Contracts;

[JsonConverter(typeof(JsonStringEnumConverter<Algorithm>))]
public enum Algorithm
{
    /// <summary>The best plan found in the time limit, with a lower bound.</summary>
    [JsonStringEnumMemberName("search")]
    Search,

    /// <summary>The published method of Zhang, Xiao, Fu and Yang (2016): one instant pass.</summary>
    [JsonStringEnumMemberName("dpm-mst")]
    DpmMst,
}
