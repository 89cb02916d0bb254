package org.winnow.application.promises;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what code in another package can call, extend and implement. */
final class ApiListing {
  private static final int ACCESS = Modifier.PUBLIC | Modifier.PROTECTED;

  private ApiListing() {}

  static Listing of(Collection<Class<?>> types) throws IllegalAccessException {
    Listing listing = new Listing();
    for (Class<?> type : types) {
      if (isVisible(type)) {
        describeType(type, listing);
        describeMethods(type, listing);
        describeFields(type, listing);
      }
    }
    return listing;
  }

  private static void describeType(Class<?> type, Listing listing) {
    String name = type.getName();
    listing.add(
        name,
        Modifier.toString(type.getModifiers() & (ACCESS | Modifier.STATIC))
            + " "
            + kind(type)
            + " "
            + variables(type.getTypeParameters()));
    supertypes(type)
        .filter(parent -> parent != Object.class && isVisible(raw(parent)))
        .filter(parent -> !raw(parent).getPackageName().equals("java.lang.constant"))
        .forEach(parent -> listing.add(name, "is a " + name(parent)));
    if (type.isRecord()) {
      listing.add(
          name,
          Arrays.stream(type.getRecordComponents())
              .map(component -> name(component.getGenericType()) + " " + component.getName())
              .collect(Collectors.joining(", ", "has the components (", ")")));
    }
    if (isExtensible(type)) {
      listing.add(name, type.isInterface() ? "can be implemented" : "can be extended");
    }
    List<? extends Executable> constructors =
        Arrays.stream(type.getDeclaredConstructors()).filter(ApiListing::isVisible).toList();
    constructors.forEach(each -> listing.add(name, signature(each, ACCESS, "new")));
    if (!constructors.isEmpty() && !Modifier.isAbstract(type.getModifiers())) {
      listing.add(name, "can be instantiated");
    }
  }

  /** Inherited methods count, so that one may move up to a new supertype. */
  private static void describeMethods(Class<?> type, Listing listing) {
    Map<String, Method> methods = new LinkedHashMap<>();
    Stream.concat(
            Arrays.stream(type.getMethods()),
            lineage(type).flatMap(each -> Arrays.stream(each.getDeclaredMethods())))
        .filter(method -> !method.isSynthetic() && !isObjects(method))
        .filter(
            method ->
                method.getDeclaringClass() == type
                    || !(method.getDeclaringClass().isInterface()
                        && Modifier.isStatic(method.getModifiers())))
        .forEach(method -> methods.putIfAbsent(erasure(method), method));
    int modifiers = ACCESS | Modifier.STATIC | (isExtensible(type) ? Modifier.FINAL : 0);
    for (Method method : methods.values()) {
      if (isVisible(method) && !isJdks(method.getDeclaringClass())) {
        String head = name(method.getGenericReturnType()) + " " + method.getName();
        listing.add(type.getName(), signature(method, modifiers, head));
      }
      if (isExtensible(type) && Modifier.isAbstract(method.getModifiers())) {
        listing.demand(type.getName(), erasure(method));
      }
    }
  }

  private static void describeFields(Class<?> type, Listing listing) throws IllegalAccessException {
    for (Field field :
        lineage(type)
            .filter(each -> !isJdks(each))
            .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
            .filter(ApiListing::isVisible)
            .toList()) {
      int modifiers = field.getModifiers() & (ACCESS | Modifier.STATIC | Modifier.FINAL);
      String fact =
          Modifier.toString(modifiers) + " " + name(field.getGenericType()) + " " + field.getName();
      // The compiler copies such a value into the code that uses it.
      if (Modifier.isStatic(modifiers)
          && Modifier.isFinal(modifiers)
          && (field.getType().isPrimitive() || field.getType() == String.class)) {
        field.setAccessible(true);
        fact += " = " + String.valueOf(field.get(null)).replace("\n", "\\n");
      }
      listing.add(type.getName(), field.isEnumConstant() ? "constant " + field.getName() : fact);
    }
  }

  private static String signature(Executable member, int modifiers, String head) {
    String parameters = names(member.getGenericParameterTypes(), ", ");
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return Modifier.toString(member.getModifiers() & modifiers)
        + " "
        + (variables(member.getTypeParameters()) + " " + head).strip()
        + "("
        + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String erasure(Method method) {
    return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .map(text -> text.replaceFirst(" extends Object$", ""))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(ApiListing::name).collect(Collectors.joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
  }

  /** Every supertype, superclasses first. */
  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(raw(parent))));
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(Stream.of(type), supertypes(type).map(ApiListing::raw));
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors()).anyMatch(ApiListing::isVisible));
  }

  private static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & ACCESS) != 0
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & ACCESS) != 0 && !member.isSynthetic();
  }

  /** The JDK's members differ between its versions, and come with the supertype anyway. */
  private static boolean isJdks(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isObjects(Method method) {
    return List.of("equals(Object)", "hashCode()", "toString()").contains(erasure(method));
  }
}
