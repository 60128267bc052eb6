using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace CouetteValidation.Tests.Support;

/// <summary>
/// What each method of some assemblies may call, from their IL. It errs towards too much: a virtual call reaches every
/// override, making a delegate or an iterator counts as running it, and reading a field that holds a delegate or a
/// Lazy reaches every method that is ever bound to that type of delegate.
/// </summary>
internal sealed class CallGraph
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(code => code.Value);

    private readonly Assembly[] assemblies;

    // A node is a method, or a type of delegate, which stands for all that is bound to it.
    private readonly Dictionary<MemberInfo, HashSet<MemberInfo>> callers = [];

    public CallGraph(Assembly[] assemblies)
    {
        this.assemblies = assemblies;
        foreach (Type type in assemblies.SelectMany(assembly => assembly.GetTypes()))
        {
            AddImplementations(type);
            foreach (MethodBase method in MethodsOf(type))
                AddCalls(method);
        }
    }

    public static IEnumerable<MethodBase> MethodsOf(Type type) =>
        [.. type.GetMethods(Declared), .. type.GetConstructors(Declared)];

    public IEnumerable<string> CallersOf(MethodBase method) => CallersOfNode(method).Select(NameOf);

    /// <summary>
    /// For each method by which an assembly's code leaves it on the way to a target, one such chain of calls. No chain
    /// passes through the exempt type.
    /// </summary>
    public List<string> Chains(Assembly from, IEnumerable<MethodBase> targets, Type exempt = null)
    {
        Dictionary<MemberInfo, string> chains = targets.ToDictionary(MemberInfo (target) => target, NameOf);
        Queue<MemberInfo> open = new(chains.Keys);
        List<string> found = [];
        while (open.TryDequeue(out MemberInfo callee))
        {
            foreach (MemberInfo caller in CallersOfNode(callee).Where(caller => !IsInside(caller, exempt)))
            {
                string chain = $"{NameOf(caller)} → {chains[callee]}";
                if (caller is MethodBase && caller.Module.Assembly == from)
                    found.Add(chain);
                else if (chains.TryAdd(caller, chain))
                    open.Enqueue(caller);
            }
        }

        return found;
    }

    private static bool IsInside(MemberInfo member, Type type) =>
        member.DeclaringType is { } owner && (owner == type || IsInside(owner, type));

    private static string NameOf(MemberInfo member) =>
        member is Type ? "a stored delegate" : $"{OwnerOf(member).Name}.{member.Name}";

    private static Type OwnerOf(MemberInfo member) =>
        member.DeclaringType.DeclaringType is null ? member.DeclaringType : OwnerOf(member.DeclaringType);

    /// <summary>Without the arguments of its own and its type's generics.</summary>
    private static MethodBase DefinitionOf(MethodBase method) => method.Module.ResolveMethod(method.MetadataToken);

    /// <summary>
    /// Null if it holds none. A captured local counts as none, since whoever made its delegate ran it.
    /// </summary>
    private static Type DelegateIn(FieldInfo field)
    {
        if (field.DeclaringType.IsDefined(typeof(CompilerGeneratedAttribute)))
            return null;
        Type type = field.FieldType;
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Lazy<>))
            return typeof(Func<>).MakeGenericType(type.GenericTypeArguments);
        return type.IsSubclassOf(typeof(Delegate)) ? type : null;
    }

    private static int OperandSize(OpCode code, byte[] il, int place) =>
        code.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 * (1 + BitConverter.ToInt32(il, place)),
            _ => 4,
        };

    /// <summary>The methods and the fields that a method's instructions name, in order.</summary>
    private static IEnumerable<Use> UsesIn(MethodBase method)
    {
        const byte FirstOfTwoBytes = 0xFE;
        byte[] il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        Type[] ofType = method.DeclaringType.GetGenericArguments();
        Type[] ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        int place = 0;
        while (place < il.Length)
        {
            OpCode code = Codes[il[place] == FirstOfTwoBytes ? (short)(il[place] << 8 | il[place + 1]) : il[place]];
            place += code.Size;
            if (code.OperandType is OperandType.InlineMethod or OperandType.InlineField)
                yield return new Use(
                    code,
                    method.Module.ResolveMember(BitConverter.ToInt32(il, place), ofType, ofMethod)
                );
            place += OperandSize(code, il, place);
        }
    }

    private HashSet<MemberInfo> CallersOfNode(MemberInfo callee) => callers.GetValueOrDefault(callee) ?? [];

    private void Add(MemberInfo caller, MethodBase callee)
    {
        if (assemblies.Contains(callee.Module.Assembly))
            Link(caller, DefinitionOf(callee));
    }

    private void Link(MemberInfo caller, MemberInfo callee)
    {
        callers.TryAdd(callee, []);
        callers[callee].Add(caller);
    }

    private void AddImplementations(Type type)
    {
        foreach (MethodInfo method in type.GetMethods(Declared).Where(method => method.IsVirtual))
            Add(DefinitionOf(method.GetBaseDefinition()), method);
        foreach (
            Type contract in type.GetInterfaces().Where(each => !type.IsInterface && assemblies.Contains(each.Assembly))
        )
        {
            InterfaceMapping map = type.GetInterfaceMap(contract);
            foreach (var (declared, own) in map.InterfaceMethods.Zip(map.TargetMethods))
                Add(DefinitionOf(declared), own);
        }
    }

    private void AddCalls(MethodBase method)
    {
        if (method.GetCustomAttribute<StateMachineAttribute>() is { } machine)
            Add(method, machine.StateMachineType.GetMethod("MoveNext", Declared));

        MethodBase bound = null;
        foreach (Use use in UsesIn(method))
        {
            bool isRead = use.Code != OpCodes.Stfld && use.Code != OpCodes.Stsfld;
            if (use.Member is FieldInfo field && isRead && DelegateIn(field) is { } stored)
                Link(method, stored);
            if (use.Member is not MethodBase callee)
                continue;
            Add(method, callee);

            // A delegate is made by loading a method's address and calling the delegate's constructor.
            if (bound is not null)
                Add(callee.DeclaringType, bound);
            bound = use.Code == OpCodes.Ldftn || use.Code == OpCodes.Ldvirtftn ? callee : null;
        }
    }

    private sealed record Use(OpCode Code, MemberInfo Member);
}
