using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>One property of a record of the contract.</summary>
internal sealed class JsonField
{
    private readonly MethodInvoker setter;

    public JsonField(PropertyInfo property)
    {
        Property = property;
        setter = MethodInvoker.Create(property.SetMethod!);
        Name = char.ToLowerInvariant(property.Name[0]) + property.Name[1..];
        Utf8Name = Encoding.UTF8.GetBytes(Name);
        Key = Spelling.Key(Name);
        IsRequired = property.IsDefined(typeof(RequiredMemberAttribute)) || property.DeclaringType!.GetConstructor([]) is null;
    }

    public PropertyInfo Property { get; }

    public string Name { get; }

    public byte[] Utf8Name { get; }

    public string Key { get; }

    public bool IsRequired { get; }

    /// <summary>The most elements worth reading, if this is an array.</summary>
    public int MaxElements => Name switch
    {
        "orders" => RequestLimits.MaxLines,
        "locations" => RequestLimits.MaxLocations,
        "roads" => RequestLimits.MaxRoads,
        "itemTypes" => RequestLimits.MaxItemTypes,
        "distances" or "minutes" => RequestLimits.MaxMatrixLocations,
        _ => RequestLimits.MaxUnits,
    };

    public JsonShape Shape => field ??= JsonShape.Of(Property.PropertyType);

    public void Set(object record, object? value) => setter.Invoke(record, value);
}
