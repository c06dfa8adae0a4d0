using System.Globalization;
using System.Text;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Where the reader is. It becomes text only when there is something to report.</summary>
internal sealed class JsonPath
{
    private readonly string?[] names = new string?[RequestLimits.MaxDepth + 1];
    private readonly int[] indexes = new int[RequestLimits.MaxDepth + 1];
    private int depth;

    public void Enter(string name) => names[depth++] = name;

    public void Enter(int index) => (names[depth], indexes[depth++]) = (null, index);

    public void Leave() => depth--;

    public override string ToString()
    {
        var path = new StringBuilder("$");
        for (var i = 0; i < depth; i++)
        {
            path.Append(names[i] is { } name ? "." + name : string.Create(CultureInfo.InvariantCulture, $"[{indexes[i]}]"));
        }

        return path.ToString();
    }
}
