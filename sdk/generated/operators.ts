// Generated from the operator registry by npm run generate. Do not edit.
import type { ValuePinType } from "../../core/data/index.js";
import type { Config, Feed, OperatorCall } from "../chain.js";

export interface BuiltInOperators {
  averaging: {
    /** The plain mean of the corner values of each element. */
    elemental_mean(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** Takes the mean over the shell layers too. */ collapse_shell_layers?: Feed<"bool" | "int32">;
      /** False adds the values up instead. */ force_averaging?: Feed<"bool" | "int32">;
      /** The nodes or elements to use. */ scoping?: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The plain mean of the corner values of each element, for each field of a container. */
    elemental_mean_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** Takes the mean over the shell layers too. */ collapse_shell_layers?: Feed<"bool" | "int32">;
      /** False adds the values up instead. */ force_averaging?: Feed<"bool" | "int32">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ scoping?: Feed<"scoping" | "scopings_container">;
      /** The support of each field by default. */ abstract_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** Keeps shells and solids in one field. */ merge_solid_shell?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ e_shell_layer?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The plain mean of the values that the elements have at each node. */
    elemental_nodal_to_nodal(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The nodes or elements to use. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** False adds the values up instead. */ should_average?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
      /** Counts elements at those nodes too. */ extend_weights_to_mid_nodes?: Feed<"bool" | "int32">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"field", { field: "field"; weight: "property_field" }>;
    /** The plain mean of the values that the elements have at each node, for each field of a container. */
    elemental_nodal_to_nodal_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** False adds the values up instead. */ should_average?: Feed<"bool" | "int32">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ scoping?: Feed<"scoping" | "scopings_container">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
      /** Counts elements at those nodes too. */ extend_weights_to_mid_nodes?: Feed<"bool" | "int32">;
      /** Keeps shells and solids in one field. */ merge_solid_shell?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container"; weights: "property_fields_container" }>;
    /** Takes the values of elements, cells or faces to their nodes. */
    elemental_to_nodal(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The nodes or elements to use. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** 0 adds the values up instead. */ force_averaging?: Feed<"bool" | "int32">;
      /** 1 plain mean, 2 Frink weights, 3 inverse distance. By default 3 for faces, 2 on a mesh with faces, else 1. */ algorithm?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Takes the values of elements, cells or faces to their nodes, for each field of a container. */
    elemental_to_nodal_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** 0 adds the values up instead. */ force_averaging?: Feed<"bool" | "int32">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** 1 plain mean, 2 Frink weights, 3 inverse distance. By default 3 for faces, 2 on a mesh with faces, else 1. */ algorithm?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Gives each midside node the mean of its two corners. */
    extend_to_mid_nodes_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Adds up what elements apply to nodes, in global axes, as FSUM and NFORCE do. */
    force_summation(inputs: {
      /** Set ids, or a scoping of load steps. All sets by default. */ time_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The nodes to add up over. */ nodal_scoping?: Feed<"scoping" | "scopings_container">;
      /** The elements whose forces count. */ elemental_scoping?: Feed<"scoping" | "scopings_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** 0 total, 1 static, 2 damping, 3 inertia. */ force_type?: Feed<"bool" | "int32">;
      /** What moments are taken about; the origin by default. */ spoint?: Feed<"field" | "fields_container">;
      /** Contact elements: 0 none, 1 only, 2 too. */ scoping_filter?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { force_accumulation: "fields_container"; moment_accumulation: "fields_container"; heat_accumulation: "fields_container"; forces_on_nodes: "fields_container"; moments_on_nodes: "fields_container"; heats_on_nodes: "fields_container" }>;
    /** Extrapolates to the corners values that were copied there from the nearest integration points. */
    gauss_to_node_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ scoping?: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The largest less the smallest value that the elements have at each node. */
    nodal_difference_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ scoping?: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The plain mean of the values at the corner nodes of each element. */
    nodal_to_elemental(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The nodes or elements to use. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** Takes the mean over the shell layers too. */ collapse_shell_layers?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The plain mean of the values at the corner nodes of each element, for each field of a container. */
    nodal_to_elemental_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ scoping?: Feed<"scoping" | "scopings_container">;
      /** Takes the mean over the shell layers too. */ collapse_shell_layers?: Feed<"bool" | "int32">;
      /** Keeps shells and solids in one field. */ merge_solid_shell?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Takes fields of any location to the elements. */
    to_elemental_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** Averages ElementalNodal values at the nodes first. */ smoothen_values?: Feed<"bool" | "int32">;
      /** Takes the mean over the shell layers too. */ collapse_shell_layers?: Feed<"bool" | "int32">;
      /** Keeps shells and solids in one field. */ merge_solid_shell?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Takes fields of any location to the corners of each element. */
    to_elemental_nodal_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The nodes or elements to use. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Takes a field of any location to the nodes. */
    to_nodal(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The nodes or elements to use. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** Must be true for a field that has shells and solids. */ merge_solid_shell?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Takes fields of any location to the nodes. */
    to_nodal_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The support of each field by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** The nodes or elements to use. A container gives a field for each scoping. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** Keeps shells and solids in one field. */ merge_solid_shell?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  filter: {
    /** The entities with any value strictly between two thresholds. */
    field_band_pass(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** A number in the field's unit, or a field of one value. */ min_threshold: Feed<"int32" | "double" | "field" | "fields_container">;
      /** A number in the field's unit, or a field of one value. */ max_threshold?: Feed<"int32" | "double" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The entities with any value strictly above a threshold. */
    field_high_pass(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** A number in the field's unit, or a field of one value. */ threshold: Feed<"int32" | "double" | "field" | "fields_container">;
      /** Whether to give the entities that do not pass, too. */ both?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field"; complement: "field" }>;
    /** In each field of a container, the entities with any value strictly above a threshold. */
    field_high_pass_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** A number in the field's unit, or a field of one value. */ threshold: Feed<"int32" | "double" | "field" | "fields_container">;
      /** Whether to give the entities that do not pass, too. */ both?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container"; complement: "fields_container" }>;
    /** The entities with any value strictly below a threshold. */
    field_low_pass(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** A number in the field's unit, or a field of one value. */ threshold: Feed<"int32" | "double" | "field" | "fields_container">;
      /** Whether to give the entities that do not pass, too. */ both?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field"; complement: "field" }>;
    /** The ids of the entities with any value strictly above a threshold. */
    scoping_high_pass(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** A number in the field's unit, or a field of one value. */ threshold: Feed<"int32" | "double" | "field" | "fields_container">;
      /** Whether to give the entities that do not pass, too. */ both?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"scoping", { scoping: "scoping"; complement: "scoping" }>;
  };
  geo: {
    /** The volume of each solid, the area of each surface element and the length of each line. */
    elements_volume(inputs: {
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
      /** All elements by default. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The integral of a field over each element. math.accumulate gives the total. */
    integrate_over_elements(inputs: {
      /** Nodal, ElementalNodal or Elemental. */ field: Feed<"field" | "fields_container">;
      /** By default, all the elements that the field covers. */ scoping?: Feed<"scoping" | "scopings_container">;
      /** The field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Unit normals of surface elements or faces, or at the nodes of the skin. */
    normals(inputs?: {
      /**  */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** All surface elements by default. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** Its support and scoping stand in for pins 0 and 1. */ field?: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The components of vectors or symmetric tensors in other axes. */
    rotate(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The new x, y and z axes in turn, in present components; an origin may follow. */ field_rotation_matrix: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The components of vectors or symmetric tensors in other axes. Works on each field of a container. */
    rotate_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The new x, y and z axes in turn, in present components; an origin may follow. */ coordinate_system: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The radial, hoop and axial components of vectors or symmetric tensors. */
    rotate_in_cylindrical_cs_fc(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The new x, y and z axes in turn, in present components; an origin may follow. Global by default. */ coordinate_system?: Feed<"field" | "fields_container">;
      /** Each field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  invariant: {
    /** The principal values as three components, largest first. */
    eigen_values(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ field: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The principal values as three components, largest first. Works on each field of a container. */
    eigen_values_fc(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The unit principal directions in turn, that of the largest value first. They are right-handed. */
    eigen_vectors(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ field: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The unit principal directions in turn, that of the largest value first. They are right-handed. Works on each field of a container. */
    eigen_vectors_fc(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The intensity, the equivalent value and the largest shear. */
    invariants(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ field: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field_int: "field"; field_eqv: "field"; field_max_shear: "field" }>;
    /** The intensity, the equivalent value and the largest shear. Works on each field of a container. */
    invariants_fc(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_int: "fields_container"; fields_eqv: "fields_container"; fields_max_shear: "fields_container" }>;
    /** The three principal values. */
    principal_invariants(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ field: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field_eig_1: "field"; field_eig_2: "field"; field_eig_3: "field" }>;
    /** The three principal values. Works on each field of a container. */
    principal_invariants_fc(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_eig_1: "fields_container"; fields_eig_2: "fields_container"; fields_eig_3: "fields_container" }>;
    /** The von Mises equivalent of a stress, or the equivalent of a strain. */
    von_mises_eqv(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ field: Feed<"field" | "fields_container">;
      /** For a strain; by default that of its materials. */ poisson_ratio?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The von Mises equivalent of a stress, or the equivalent of a strain. Works on each field of a container. */
    von_mises_eqv_fc(inputs: {
      /** A stress or a strain, as XX, YY, ZZ, XY, YZ, XZ. */ fields_container: Feed<"field" | "fields_container">;
      /** For a strain; by default that of its materials. */ poisson_ratio?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  logic: {
    /** Some components of a field, in the order asked for. */
    component_selector(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** One index or several, counted from 0. */ component_number: Feed<"int32" | "vector<int32>">;
      /** Stands in for a component that the field lacks. */ default_value?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Some components of a field, in the order asked for. Works on each field of a container. */
    component_selector_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** One index or several, counted from 0. */ component_number: Feed<"int32" | "vector<int32>">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Whether two containers hold the same fields under the same labels. */
    identical_fc(inputs: {
      /**  */ fields_containerA: Feed<"field" | "fields_container">;
      /**  */ fields_containerB: Feed<"field" | "fields_container">;
      /** Values smaller than this count as zero. */ small_value?: Feed<"int32" | "double">;
      /** The largest |a - b| / |b| that passes. */ tolerance?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"bool", { boolean: "bool"; message: "string" }>;
    /** Whether two fields hold the same values on the same entities. */
    identical_fields(inputs: {
      /**  */ fieldA: Feed<"field" | "fields_container">;
      /**  */ fieldB: Feed<"field" | "fields_container">;
      /** Values smaller than this count as zero. */ double_value?: Feed<"int32" | "double">;
      /** The largest |a - b| / |b| that passes. */ double_tolerance?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"bool", { boolean: "bool"; message: "string" }>;
    /** Joins the fields that differ only in elshape. A node that several share keeps the first one's value. */
    solid_shell_fields(inputs: {
      /** Shell fields must hold one layer. */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  mapping: {
    /** The element that holds each point, and the point's natural coordinates in it. */
    find_reduced_coordinates(inputs: {
      /** Points with x, y and z, or the nodes of a mesh. */ coordinates: Feed<"field" | "fields_container" | "meshes_container" | "meshed_region">;
      /** The field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** False searches as if edges were straight, which is DPF's default. */ use_quadratic_elements?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { reduced_coordinates: "fields_container"; element_ids: "scopings_container" }>;
    /** Interpolates fields at points with the shape functions. Points outside the mesh are left out. */
    on_coordinates(inputs: {
      /** Nodal, ElementalNodal or Elemental. */ fields_container: Feed<"field" | "fields_container">;
      /** Points with x, y and z, or the nodes of a mesh. */ coordinates: Feed<"field" | "fields_container" | "meshes_container" | "meshed_region">;
      /** Gives the output a mesh of the points. */ create_support?: Feed<"bool" | "int32">;
      /** Searches only where the first field has values. */ mapping_on_scoping?: Feed<"bool" | "int32">;
      /** How far outside an element a point may lie, as a fraction of the element. */ tolerance?: Feed<"int32" | "double">;
      /** The field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** False searches as if edges were straight, which is DPF's default. */ use_quadratic_elements?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Interpolates fields at natural coordinates of given elements. */
    on_reduced_coordinates(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /**  */ reduced_coordinates: Feed<"field" | "fields_container">;
      /** One id for each point. */ element_ids: Feed<"scopings_container">;
      /** The field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** False uses the corner values alone. */ use_quadratic_elements?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Copies Nodal, Elemental or ElementalNodal fields from solids to their skin. */
    solid_to_skin_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The skin. */ mesh: Feed<"meshes_container" | "meshed_region">;
      /** Each field's support by default. */ solid_mesh?: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  math: {
    /** The absolute value of each component. */
    absolute_value_by_component(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The sum of all rows of a field, by component. */
    accumulate(inputs: {
      /** A field, or a container with one at the chosen sets. */ fieldA: Feed<"field" | "fields_container">;
      /** A factor for each entity, by id. */ weights?: Feed<"field" | "fields_container">;
      /** The sets of the container to use. */ time_scoping?: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The sum of all rows of each field of a container, by component. */
    accumulate_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** A factor for each entity, by id. */ weights?: Feed<"field" | "fields_container">;
      /** The sets of the container to use. */ time_scoping?: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** A plus B, in the unit of A. */
    add(inputs: {
      /**  */ fieldA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** A field plus a number, or plus one number a component. */
    add_constant(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** In the field's unit. */ weights: Feed<"int32" | "double" | "vector<int32>" | "vector<double>">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The sum of any number of inputs. Containers pair up by label. */
    add_fc(inputs: {
      /**  */ fields_container?: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container"> | readonly Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">[];
      [copy: `fields_container${number}`]: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** sqrt(re² + im²) of each component. */
    amplitude(inputs: {
      /** The real part. */ fieldA: Feed<"field" | "fields_container">;
      /** The imaginary part. */ fieldB: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** sqrt(re² + im²) of each component. The complex label is dropped. */
    amplitude_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** A over B, component by component. */
    component_wise_divide(inputs: {
      /**  */ fieldA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** A over B, component by component. Containers pair up by label. */
    component_wise_divide_fc(inputs: {
      /**  */ fields_containerA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fields_containerB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** A times B, component by component. */
    component_wise_product(inputs: {
      /**  */ fieldA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** A times B, component by component. Each field of the container meets the same B. */
    component_wise_product_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The cosine of each angle. Values without a unit are radians. */
    cos(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The cross product of two 3-vectors. */
    cross_product(inputs: {
      /**  */ fieldA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The cross product of two 3-vectors. Containers pair up by label. */
    cross_product_fc(inputs: {
      /**  */ field_or_fields_container_A: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ field_or_fields_container_B: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** e to the power of each value, without a unit. */
    exponential(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The dot product of vectors, the product of a matrix with a vector or matrix, or scaling by a scalar. */
    generalized_inner_product(inputs: {
      /**  */ fieldA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The dot product of vectors, the product of a matrix with a vector or matrix, or scaling by a scalar. Containers pair up by label. */
    generalized_inner_product_fc(inputs: {
      /**  */ field_or_fields_container_A: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ field_or_fields_container_B: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The imaginary fields. The complex label is dropped. */
    img_part(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The natural logarithm of each value, without a unit. */
    ln(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** A minus B, in the unit of A. */
    minus(inputs: {
      /**  */ fieldA: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ fieldB: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** A minus B, in the unit of A. Containers pair up by label. */
    minus_fc(inputs: {
      /**  */ field_or_fields_container_A: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /**  */ field_or_fields_container_B: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** sqrt(re² + im²) of each component. The complex label is dropped. */
    modulus(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The Lp norm of each row: (Σ |x|^p)^(1/p). */
    norm(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The order p. */ scalar_int?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The Lp norm of each row: (Σ |x|^p)^(1/p). Works on each field of a container. */
    norm_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The order p. */ scalar_int?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The sum of the products of all matching values of two fields. */
    overall_dot(inputs: {
      /**  */ fieldA: Feed<"field" | "fields_container">;
      /**  */ fieldB: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** atan2(im, re) of each component, in radians. The complex label is dropped. */
    phase_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Each value, and the unit, to a power. */
    pow(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** The exponent. */ factor: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Each value, and the unit, to a power. Works on each field of a container. */
    pow_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The exponent. */ factor: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The real fields. The complex label is dropped. */
    real_part(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** A field times a factor. */
    scale(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /** One factor, one a component, or a field matched by id. */ weights: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /** Whether the answer loses its unit. */ boolean?: Feed<"bool" | "int32">;
      /** Both give the same answer by the same loop. */ algorithm?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Each field of a container times a factor. A container of several factors pairs up by label. */
    scale_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** One factor, one a component, or a field matched by id. */ weights: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /** Whether the answer loses its unit. */ boolean?: Feed<"bool" | "int32">;
      /** Both give the same answer by the same loop. */ algorithm?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The sine of each angle. Values without a unit are radians. */
    sin(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The square of each value and of the unit. */
    sqr(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The square of each value and of the unit. Works on each field of a container. */
    sqr_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The square root of each value and of the unit. */
    sqrt(inputs: {
      /**  */ field: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The square root of each value and of the unit. Works on each field of a container. */
    sqrt_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The value at a phase angle a: re cos a - im sin a. The complex label is dropped. */
    sweeping_phase_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /**  */ angle: Feed<"int32" | "double">;
      /** The unit of the angle: rad or deg. */ unit_name?: Feed<"string">;
      /** Whether to give absolute values. */ abs_value?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Fields at times or frequencies between the sets of a container. Past the end, the last set is taken. */
    time_freq_interpolation(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** A field on TimeFreq_steps gives each step its own. */ time_freq_values: Feed<"int32" | "double" | "vector<int32>" | "vector<double>" | "field" | "fields_container">;
      /** The load step to look in. */ step?: Feed<"bool" | "int32">;
      /** 1 is linear; 2 takes the later set. */ interpolation_type?: Feed<"bool" | "int32">;
      /** Numbers the sets anew even if every time hits one. */ force_new_time_freq_support?: Feed<"bool" | "int32">;
      /** The container's by default. */ time_freq_support?: Feed<"time_freq_support">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Fields or meshes in another unit. The input is not changed. */
    unit_convert(inputs: {
      /**  */ entity_to_convert: Feed<"field" | "fields_container" | "meshes_container" | "meshed_region">;
      /** A unit, a unit system by id, name or /UNITS label, or a field whose unit to take. */ unit_name: Feed<"bool" | "string" | "int32" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"field" | "fields_container" | "meshed_region" | "meshes_container", { converted_entity: "field" | "fields_container" | "meshed_region" | "meshes_container" }>;
    /** Each field of a container in another unit. */
    unit_convert_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** A unit, a unit system by id, name or /UNITS label, or a field whose unit to take. */ unit_name: Feed<"bool" | "string" | "int32" | "field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  mesh: {
    /** The solids that have a free face, and all elements that are not solids. */
    external_layer(inputs: {
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"meshed_region", { mesh: "meshed_region"; nodes_mesh_scoping: "scoping"; elements_mesh_scoping: "scoping" }>;
    /** The part of a mesh that a scoping stands for. Ids, properties and selections are kept. */
    from_scoping(inputs: {
      /**  */ scoping: Feed<"scoping" | "scopings_container">;
      /** From nodes to elements: 1 takes those with any node in the scoping, 0 those with all. */ inclusive?: Feed<"bool" | "int32">;
      /** Gives the scoping's nodes and no elements. */ nodes_only?: Feed<"bool" | "int32">;
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"meshed_region", { mesh: "meshed_region" }>;
    /** The surface on which a scalar field has a given value, in triangles. */
    mesh_cut(inputs: {
      /** One value a node. */ field: Feed<"field" | "fields_container">;
      /**  */ iso_value: Feed<"int32" | "double">;
      /** 0 gives the iso-surface, and 1 the whole boundary of the region at or above the value. */ closed_surface: Feed<"bool" | "int32">;
      /** The field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** False leaves out shells and plane elements. */ slice_surfaces?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<never, { mesh: "meshed_region" }>;
    /** The part of a mesh on the side of a plane that its normal points to. Solids become tetrahedra. */
    mesh_plan_clip(inputs: {
      /** A mesh, or a Nodal or Elemental field on one. */ mesh_or_field: Feed<"field" | "fields_container" | "meshes_container" | "meshed_region">;
      /**  */ normal: Feed<"field" | "fields_container">;
      /** A point of the plane. */ origin: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field"; mesh: "meshed_region" }>;
    /** The mesh of a result. */
    mesh_provider(inputs: {
      /** A set id. All sets share one mesh. */ time_scoping?: Feed<"bool" | "int32">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** 0 and 1 give the mesh as stored; 2 and 3 expand a cyclic one. */ read_cyclic?: Feed<"bool" | "int32">;
      /** Accepted. The mesh always has all its properties. */ laziness?: Feed<"data_tree">;
    }, config?: Config): OperatorCall<"meshed_region", { mesh: "meshed_region" }>;
    /** The mesh of a result under the label time, for each set asked for. */
    meshes_provider(inputs: {
      /** Set ids, or a scoping of load steps. The first set by default. */ time_scoping?: Feed<"bool" | "int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** 0 and 1 give the mesh as stored; 2 and 3 expand a cyclic one. */ read_cyclic?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"meshes_container", { meshes: "meshes_container" }>;
    /** The coordinates of the nodes of a mesh, or of each mesh in a container. */
    node_coordinates(inputs: {
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"field" | "fields_container", { coordinates: "field" | "fields_container" }>;
    /** The free faces of the solids, facing outward, with the shells and plane elements. */
    skin(inputs: {
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
      /** Keeps the facets with all their nodes in it. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** Gives each shell once for each side. */ duplicate_shell?: Feed<"bool" | "int32">;
      /** Keeps line and point elements. */ add_beam_point?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"meshed_region", { mesh: "meshed_region"; nodes_mesh_scoping: "scoping"; map_new_elements_to_old: "umap<int32,int32>"; property_field_new_elements_to_old: "property_field"; facet_indices: "property_field" }>;
    /** One mesh for each value of an element property. */
    split_mesh(inputs: {
      /**  */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
      /** Such as mat or elshape. It becomes the label. */ property: Feed<"string">;
    }, config?: Config): OperatorCall<"meshes_container", { meshes: "meshes_container" }>;
  };
  metadata: {
    /** The mesh of the expanded sectors. Each keeps its own nodes, as with read_cyclic 2. */
    cyclic_mesh_expansion(inputs: {
      /** The base sector, or a part of it. */ sector_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /**  */ cyclic_support: Feed<"cyclic_support">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"meshed_region", { meshed_region: "meshed_region"; cyclic_support: "cyclic_support" }>;
    /** Reads what is needed to expand a cyclic model. */
    cyclic_support_provider(inputs: {
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** The base sector, or a part of it. */ sector_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"cyclic_support", { cyclic_support: "cyclic_support"; sector_meshes: "meshes_container" }>;
    /** Whether a result is cyclically symmetric. */
    is_cyclic(inputs: {
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"string", { file_path: "string" }>;
    /** The counts, element kinds and selection names of a result's mesh. */
    mesh_info_provider(inputs: {
      /** A set id. All sets share one mesh. */ time_scoping?: Feed<"bool" | "int32">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"generic_data_container", { mesh_info: "generic_data_container" }>;
    /** The kind of analysis, its units, and the results that it holds. */
    result_info_provider(inputs: {
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"result_info", { result_info: "result_info" }>;
    /** Opens result files, so that other operators can share them. */
    streams_provider(inputs: {
      /** The result files. */ data_sources: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"streams_container", { streams_container: "streams_container" }>;
    /** The time or frequency, the step and the substep of each set. */
    time_freq_provider(inputs: {
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"time_freq_support", { time_freq_support: "time_freq_support" }>;
  };
  min_max: {
    /** The greatest re cos a - im sin a of each value, as a goes round in steps from 0. */
    max_over_phase(inputs: {
      /**  */ real_field: Feed<"field" | "fields_container">;
      /**  */ imaginary_field: Feed<"field" | "fields_container">;
      /** Whether to compare absolute values. */ abs_value?: Feed<"bool" | "int32">;
      /** In degrees. */ phase_increment?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The greatest of each value of each entity over time. */
    max_over_time_by_entity(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** Whether to compare absolute values. */ abs_value?: Feed<"bool" | "int32">;
      /** Whether to compare the amplitudes of complex fields. */ compute_amplitude?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** The least and greatest value of each component. The ids name the entities that hold them. */
    min_max(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field_min: "field"; field_max: "field" }>;
    /** The least and greatest of each value of each entity, over all fields of a container. */
    min_max_by_entity(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field_min: "field"; field_max: "field" }>;
    /** min_max of each field of a container, under the same labels. */
    min_max_by_time(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** Whether to compare absolute values. */ compute_absolute_value?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { min: "fields_container"; max: "fields_container" }>;
    /** The extremes of each component: one row for each field, with its index as id. */
    min_max_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field_min: "field"; field_max: "field" }>;
    /** As min_max_fc. Operators keep no state, so give all the fields in one call. */
    min_max_fc_inc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field_min: "field"; field_max: "field" }>;
    /** The extremes of each component over all fields with the same value of a label: one row for each value. */
    min_max_over_label_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /**  */ label: Feed<"string">;
    }, config?: Config): OperatorCall<"field", { field_min: "field"; field_max: "field"; domain_ids_min: "scoping"; domain_ids_max: "scoping"; scoping_ids_min: "scoping"; scoping_ids_max: "scoping" }>;
    /** The least and greatest of each value of each entity over time, and when they occur. Other labels stay. */
    min_max_over_time_by_entity(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** Whether to compare absolute values. */ compute_absolute_value?: Feed<"bool" | "int32">;
      /** Whether to compare the amplitudes of complex fields. */ compute_amplitude?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { min: "fields_container"; max: "fields_container"; time_freq_of_min: "fields_container"; time_freq_of_max: "fields_container" }>;
    /** When each value of each entity is greatest. Times or frequencies; set ids if the container has no time support. */
    time_of_max_by_entity(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** Whether to compare absolute values. */ abs_value?: Feed<"bool" | "int32">;
      /** Whether to compare the amplitudes of complex fields. */ compute_amplitude?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  result: {
    /** Reads the acceleration, by default at the location Nodal. */
    acceleration(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the acceleration X, by default at the location Nodal. */
    acceleration_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the acceleration Y, by default at the location Nodal. */
    acceleration_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the acceleration Z, by default at the location Nodal. */
    acceleration_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the acceleration magnitude, by default at the location Nodal. */
    acceleration_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the accu eqv creep strain, by default at the location ElementalNodal. */
    accu_eqv_creep_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the accu eqv plastic strain, by default at the location ElementalNodal. */
    accu_eqv_plastic_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the artificial hourglass energy, by default at the location Elemental. */
    artificial_hourglass_energy(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the co energy, by default at the location Elemental. */
    co_energy(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact fluid penetration pressure, by default at the location ElementalNodal. */
    contact_fluid_penetration_pressure(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact friction stress, by default at the location ElementalNodal. */
    contact_friction_stress(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact gap distance, by default at the location ElementalNodal. */
    contact_gap_distance(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact penetration, by default at the location ElementalNodal. */
    contact_penetration(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact pressure, by default at the location ElementalNodal. */
    contact_pressure(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact sliding distance, by default at the location ElementalNodal. */
    contact_sliding_distance(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact status, by default at the location ElementalNodal. */
    contact_status(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact surface heat flux, by default at the location ElementalNodal. */
    contact_surface_heat_flux(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the contact total stress, by default at the location ElementalNodal. */
    contact_total_stress(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the axes and the origin of a coordinate system. */
    coordinate_system(inputs: {
      /**  */ cs_id: Feed<"bool" | "int32">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Reads the creep strain, by default at the location ElementalNodal. */
    creep_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain X, by default at the location Nodal. */
    creep_strain_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain XY, by default at the location Nodal. */
    creep_strain_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain XZ, by default at the location Nodal. */
    creep_strain_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain Y, by default at the location Nodal. */
    creep_strain_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain YZ, by default at the location Nodal. */
    creep_strain_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain Z, by default at the location Nodal. */
    creep_strain_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain energy density, by default at the location ElementalNodal. */
    creep_strain_energy_density(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain eqv, by default at the location ElementalNodal. */
    creep_strain_eqv(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain intensity, by default at the location Nodal. Components are averaged first. */
    creep_strain_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain max shear, by default at the location Nodal. Components are averaged first. */
    creep_strain_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain principal 1, by default at the location Nodal. Components are averaged first. */
    creep_strain_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain principal 2, by default at the location Nodal. Components are averaged first. */
    creep_strain_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the creep strain principal 3, by default at the location Nodal. Components are averaged first. */
    creep_strain_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the current density, by default at the location ElementalNodal. */
    current_density(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the current density X, by default at the location Nodal. */
    current_density_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the current density Y, by default at the location Nodal. */
    current_density_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the current density Z, by default at the location Nodal. */
    current_density_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the current density magnitude, by default at the location Nodal. Components are averaged first. */
    current_density_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Expands fields of a base sector, and of its duplicate, to other sectors. */
    cyclic_expansion(inputs: {
      /** Set ids, or a scoping of load steps. */ time_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /**  */ mesh_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** Components, not invariants. A doublet needs both sets. */ fields_container: Feed<"field" | "fields_container">;
      /** That of each set by default. */ harmonic_index?: Feed<"bool" | "int32">;
      /** Whether values turn with their sector. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** Multiplies every value. */ normalization_factor?: Feed<"int32" | "double">;
      /** Joins stages, and sectors along their cuts. */ merge_stages?: Feed<"bool" | "int32">;
      /**  */ cyclic_support: Feed<"cyclic_support">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase, in degrees. */ phi?: Feed<"int32" | "double">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the displacement, by default at the location Nodal. */
    displacement(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the displacement X, by default at the location Nodal. */
    displacement_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the displacement Y, by default at the location Nodal. */
    displacement_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the displacement Z, by default at the location Nodal. */
    displacement_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the displacement magnitude, by default at the location Nodal. */
    displacement_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain, by default at the location ElementalNodal. */
    elastic_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain X, by default at the location Nodal. */
    elastic_strain_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain XY, by default at the location Nodal. */
    elastic_strain_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain XZ, by default at the location Nodal. */
    elastic_strain_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain Y, by default at the location Nodal. */
    elastic_strain_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain YZ, by default at the location Nodal. */
    elastic_strain_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain Z, by default at the location Nodal. */
    elastic_strain_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain energy density, by default at the location ElementalNodal. */
    elastic_strain_energy_density(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain eqv, by default at the location ElementalNodal. */
    elastic_strain_eqv(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain intensity, by default at the location Nodal. Components are averaged first. */
    elastic_strain_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain max shear, by default at the location Nodal. Components are averaged first. */
    elastic_strain_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain principal 1, by default at the location Nodal. Components are averaged first. */
    elastic_strain_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain principal 2, by default at the location Nodal. Components are averaged first. */
    elastic_strain_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elastic strain principal 3, by default at the location Nodal. Components are averaged first. */
    elastic_strain_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the electric field, by default at the location ElementalNodal. */
    electric_field(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the electric field X, by default at the location Nodal. */
    electric_field_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the electric field Y, by default at the location Nodal. */
    electric_field_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the electric field Z, by default at the location Nodal. */
    electric_field_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the electric field magnitude, by default at the location Nodal. Components are averaged first. */
    electric_field_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the electric potential, by default at the location Nodal. */
    electric_potential(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element centroids, by default at the location Elemental. */
    element_centroids(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal forces, by default at the location ElementalNodal. */
    element_nodal_forces(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
      /** Adds the labels dof (0 force, 1 moment, 2 heat) and derivative_order (0 static, 1 damping, 2 inertia). */ split_force_components?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal forces X, by default at the location ElementalNodal. */
    element_nodal_forces_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal forces Y, by default at the location ElementalNodal. */
    element_nodal_forces_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal forces Z, by default at the location ElementalNodal. */
    element_nodal_forces_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal forces magnitude, by default at the location ElementalNodal. Components are averaged first. */
    element_nodal_forces_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal heat, by default at the location ElementalNodal. */
    element_nodal_heat(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal moments, by default at the location ElementalNodal. */
    element_nodal_moments(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal moments X, by default at the location ElementalNodal. */
    element_nodal_moments_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal moments Y, by default at the location ElementalNodal. */
    element_nodal_moments_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal moments Z, by default at the location ElementalNodal. */
    element_nodal_moments_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element nodal moments magnitude, by default at the location ElementalNodal. Components are averaged first. */
    element_nodal_moments_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the element orientations, by default at the location Elemental. */
    element_orientations(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elemental mass, by default at the location Elemental. */
    elemental_mass(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the elemental volume, by default at the location Elemental. */
    elemental_volume(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the eqv stress parameter, by default at the location ElementalNodal. */
    eqv_stress_parameter(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the heat flux, by default at the location ElementalNodal. */
    heat_flux(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the heat flux X, by default at the location Nodal. */
    heat_flux_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the heat flux Y, by default at the location Nodal. */
    heat_flux_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the heat flux Z, by default at the location Nodal. */
    heat_flux_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the heat flux magnitude, by default at the location Nodal. Components are averaged first. */
    heat_flux_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the hydrostatic pressure, by default at the location ElementalNodal. */
    hydrostatic_pressure(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the incremental energy, by default at the location Elemental. */
    incremental_energy(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the joule heat, by default at the location Elemental. */
    joule_heat(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the kinetic energy, by default at the location Elemental. */
    kinetic_energy(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads linear material properties, one value a material. */
    mapdl_material_properties(inputs: {
      /** MAPDL's labels, such as EX or DENS. */ properties_name: Feed<"string" | "vector<string>">;
      /** The material of each element. */ materials: Feed<"property_field" | "property_fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"fields_container", { properties_value: "fields_container" }>;
    /** Reads the nmisc, by default at the location Elemental. */
    nmisc(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** The sequence number, from 1. */ item_index?: Feed<"bool" | "int32">;
      /** How many items to read from there on. */ num_components?: Feed<"bool" | "int32">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal force, by default at the location Nodal. */
    nodal_force(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal force X, by default at the location Nodal. */
    nodal_force_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal force Y, by default at the location Nodal. */
    nodal_force_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal force Z, by default at the location Nodal. */
    nodal_force_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal force magnitude, by default at the location Nodal. Components are averaged first. */
    nodal_force_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal moment, by default at the location Nodal. */
    nodal_moment(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal moment X, by default at the location Nodal. */
    nodal_moment_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal moment Y, by default at the location Nodal. */
    nodal_moment_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal moment Z, by default at the location Nodal. */
    nodal_moment_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal moment magnitude, by default at the location Nodal. Components are averaged first. */
    nodal_moment_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotation, by default at the location Nodal. */
    nodal_rotation(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotation X, by default at the location Nodal. */
    nodal_rotation_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotation Y, by default at the location Nodal. */
    nodal_rotation_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotation Z, by default at the location Nodal. */
    nodal_rotation_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotation magnitude, by default at the location Nodal. */
    nodal_rotation_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational acceleration, by default at the location Nodal. */
    nodal_rotational_acceleration(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational acceleration X, by default at the location Nodal. */
    nodal_rotational_acceleration_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational acceleration Y, by default at the location Nodal. */
    nodal_rotational_acceleration_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational acceleration Z, by default at the location Nodal. */
    nodal_rotational_acceleration_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational acceleration magnitude, by default at the location Nodal. */
    nodal_rotational_acceleration_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational velocity, by default at the location Nodal. */
    nodal_rotational_velocity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational velocity X, by default at the location Nodal. */
    nodal_rotational_velocity_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational velocity Y, by default at the location Nodal. */
    nodal_rotational_velocity_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational velocity Z, by default at the location Nodal. */
    nodal_rotational_velocity_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the nodal rotational velocity magnitude, by default at the location Nodal. */
    nodal_rotational_velocity_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the node orientations, by default at the location Nodal. */
    node_orientations(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the num surface status changes, by default at the location ElementalNodal. */
    num_surface_status_changes(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain, by default at the location ElementalNodal. */
    plastic_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain X, by default at the location Nodal. */
    plastic_strain_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain XY, by default at the location Nodal. */
    plastic_strain_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain XZ, by default at the location Nodal. */
    plastic_strain_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain Y, by default at the location Nodal. */
    plastic_strain_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain YZ, by default at the location Nodal. */
    plastic_strain_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain Z, by default at the location Nodal. */
    plastic_strain_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain energy density, by default at the location ElementalNodal. */
    plastic_strain_energy_density(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain eqv, by default at the location ElementalNodal. */
    plastic_strain_eqv(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain intensity, by default at the location Nodal. Components are averaged first. */
    plastic_strain_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain max shear, by default at the location Nodal. Components are averaged first. */
    plastic_strain_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain principal 1, by default at the location Nodal. Components are averaged first. */
    plastic_strain_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain principal 2, by default at the location Nodal. Components are averaged first. */
    plastic_strain_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic strain principal 3, by default at the location Nodal. Components are averaged first. */
    plastic_strain_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the plastic work, by default at the location Elemental. */
    plastic_work(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the pressure, by default at the location Nodal. */
    pressure(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction force, by default at the location Nodal. */
    reaction_force(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction force X, by default at the location Nodal. */
    reaction_force_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction force Y, by default at the location Nodal. */
    reaction_force_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction force Z, by default at the location Nodal. */
    reaction_force_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction force magnitude, by default at the location Nodal. */
    reaction_force_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction heat, by default at the location Nodal. */
    reaction_heat(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction moment, by default at the location Nodal. */
    reaction_moment(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction moment X, by default at the location Nodal. */
    reaction_moment_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction moment Y, by default at the location Nodal. */
    reaction_moment_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction moment Z, by default at the location Nodal. */
    reaction_moment_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the reaction moment magnitude, by default at the location Nodal. */
    reaction_moment_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the smisc, by default at the location Elemental. */
    smisc(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** The sequence number, from 1. */ item_index?: Feed<"bool" | "int32">;
      /** How many items to read from there on. */ num_components?: Feed<"bool" | "int32">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the state variable, by default at the location ElementalNodal. */
    state_variable(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** The sequence number, from 1. */ item_index?: Feed<"bool" | "int32">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stiffness matrix energy, by default at the location Elemental. */
    stiffness_matrix_energy(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress, by default at the location ElementalNodal. */
    stress(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress X, by default at the location Nodal. */
    stress_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress XY, by default at the location Nodal. */
    stress_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress XZ, by default at the location Nodal. */
    stress_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress Y, by default at the location Nodal. */
    stress_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress YZ, by default at the location Nodal. */
    stress_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress Z, by default at the location Nodal. */
    stress_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Von Mises stress with components averaged within each body, as in Mechanical. A body is a material. */
    stress_eqv_as_mechanical(inputs: {
      /** Set ids, or a scoping of load steps. */ time_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** Whether a cyclic model is expanded. */ read_cyclic?: Feed<"bool" | "int32">;
      /**  */ average_across_bodies?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container"; meshes_container: "meshes_container" }>;
    /** Reads the stress intensity, by default at the location Nodal. Components are averaged first. */
    stress_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress max shear, by default at the location Nodal. Components are averaged first. */
    stress_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress principal 1, by default at the location Nodal. Components are averaged first. */
    stress_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress principal 2, by default at the location Nodal. Components are averaged first. */
    stress_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress principal 3, by default at the location Nodal. Components are averaged first. */
    stress_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress ratio, by default at the location ElementalNodal. */
    stress_ratio(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the stress von mises, by default at the location Nodal. Components are averaged first. */
    stress_von_mises(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the structural temperature, by default at the location ElementalNodal. */
    structural_temperature(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the temperature, by default at the location Nodal. */
    temperature(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the temperature grad, by default at the location ElementalNodal. */
    temperature_grad(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the temperature grad X, by default at the location Nodal. */
    temperature_grad_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the temperature grad Y, by default at the location Nodal. */
    temperature_grad_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the temperature grad Z, by default at the location Nodal. */
    temperature_grad_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the temperature grad magnitude, by default at the location Nodal. Components are averaged first. */
    temperature_grad_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal dissipation energy, by default at the location Elemental. */
    thermal_dissipation_energy(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain, by default at the location ElementalNodal. */
    thermal_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain X, by default at the location Nodal. */
    thermal_strain_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain XY, by default at the location Nodal. */
    thermal_strain_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain XZ, by default at the location Nodal. */
    thermal_strain_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain Y, by default at the location Nodal. */
    thermal_strain_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain YZ, by default at the location Nodal. */
    thermal_strain_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain Z, by default at the location Nodal. */
    thermal_strain_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain eqv, by default at the location ElementalNodal. */
    thermal_strain_eqv(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain intensity, by default at the location Nodal. Components are averaged first. */
    thermal_strain_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain max shear, by default at the location Nodal. Components are averaged first. */
    thermal_strain_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain principal 1, by default at the location Nodal. Components are averaged first. */
    thermal_strain_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain principal 2, by default at the location Nodal. Components are averaged first. */
    thermal_strain_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thermal strain principal 3, by default at the location Nodal. Components are averaged first. */
    thermal_strain_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the thickness, by default at the location Elemental. */
    thickness(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain, by default at the location ElementalNodal. */
    total_strain(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain X, by default at the location Nodal. */
    total_strain_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain XY, by default at the location Nodal. */
    total_strain_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain XZ, by default at the location Nodal. */
    total_strain_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain Y, by default at the location Nodal. */
    total_strain_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain YZ, by default at the location Nodal. */
    total_strain_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain Z, by default at the location Nodal. */
    total_strain_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain eqv, by default at the location ElementalNodal. */
    total_strain_eqv(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain intensity, by default at the location Nodal. Components are averaged first. */
    total_strain_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain max shear, by default at the location Nodal. Components are averaged first. */
    total_strain_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain principal 1, by default at the location Nodal. Components are averaged first. */
    total_strain_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain principal 2, by default at the location Nodal. Components are averaged first. */
    total_strain_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain principal 3, by default at the location Nodal. Components are averaged first. */
    total_strain_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal, by default at the location ElementalNodal. */
    total_strain_with_thermal(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal X, by default at the location Nodal. */
    total_strain_with_thermal_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal XY, by default at the location Nodal. */
    total_strain_with_thermal_XY(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal XZ, by default at the location Nodal. */
    total_strain_with_thermal_XZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal Y, by default at the location Nodal. */
    total_strain_with_thermal_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal YZ, by default at the location Nodal. */
    total_strain_with_thermal_YZ(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal Z, by default at the location Nodal. */
    total_strain_with_thermal_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal eqv, by default at the location ElementalNodal. */
    total_strain_with_thermal_eqv(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal intensity, by default at the location Nodal. Components are averaged first. */
    total_strain_with_thermal_intensity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal max shear, by default at the location Nodal. Components are averaged first. */
    total_strain_with_thermal_max_shear(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal principal 1, by default at the location Nodal. Components are averaged first. */
    total_strain_with_thermal_principal_1(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal principal 2, by default at the location Nodal. Components are averaged first. */
    total_strain_with_thermal_principal_2(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the total strain with thermal principal 3, by default at the location Nodal. Components are averaged first. */
    total_strain_with_thermal_principal_3(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the velocity, by default at the location Nodal. */
    velocity(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the velocity X, by default at the location Nodal. */
    velocity_X(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the velocity Y, by default at the location Nodal. */
    velocity_Y(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the velocity Z, by default at the location Nodal. */
    velocity_Z(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Reads the velocity magnitude, by default at the location Nodal. */
    velocity_magnitude(inputs: {
      /** Integers are set ids, and -1 is all. Doubles are times, interpolated between sets. A scoping on TimeFreq_steps picks load steps, and a field there gives times within them. */ time_scoping?: Feed<"bool" | "int32" | "double" | "vector<int32>" | "vector<double>" | "scoping" | "field" | "fields_container" | "scopings_container">;
      /** Nodes or elements. A container gives a field for each scoping, averaged by itself. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /** The output starts with its fields. */ fields_container?: Feed<"field" | "fields_container">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** False keeps the axes of each node or element. */ bool_rotate_to_global?: Feed<"bool" | "int32">;
      /** The mesh, or the part of it to read; before any expansion. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Nodal, Elemental or ElementalNodal. */ requested_location?: Feed<"string">;
      /** 0 ignores cyclic symmetry, 1 reads the sector, 2 expands it, 3 also joins sectors and stages. */ read_cyclic?: Feed<"bool" | "int32">;
      /** The support for expanded fields. */ expanded_meshed_region?: Feed<"meshes_container" | "meshed_region">;
      /** The sectors to expand, from 0; all by default. A container gives them by stage. */ sectors_to_expand?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** The phase of an expansion, in degrees. */ phi?: Feed<"int32" | "double">;
      /** Whether line elements are read. */ read_beams?: Feed<"bool" | "int32">;
      /** A field for each elshape; by default if averaging. */ split_shells?: Feed<"bool" | "int32">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. All that are stored by default. */ shell_layer?: Feed<"bool" | "int32">;
      /** Gives midside nodes the mean of their corners. */ extend_to_mid_nodes?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
  scoping: {
    /** All the elements of a mesh. */
    elemental_from_mesh(inputs: {
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"scoping", { mesh_scoping: "scoping" }>;
    /** The ids of A that are in B, and those that are not. Both keep the order of A. */
    intersect(inputs: {
      /**  */ scopingA: Feed<"scoping" | "scopings_container">;
      /**  */ scopingB: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"scoping", { intersection: "scoping"; scopingA_min_intersection: "scoping" }>;
    /** All the nodes of a mesh. */
    nodal_from_mesh(inputs: {
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
    }, config?: Config): OperatorCall<"scoping", { mesh_scoping: "scoping" }>;
    /** The nodes or elements of a named selection. */
    on_named_selection(inputs: {
      /** Nodal or Elemental. */ requested_location: Feed<"string">;
      /** In any case. */ named_selection_name: Feed<"string">;
      /** From nodes to elements: 1 takes those with any node in the scoping, 0 those with all. */ int_inclusive?: Feed<"bool" | "int32">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"scoping", { mesh_scoping: "scoping" }>;
    /** The elements that have a value of a property, or their nodes. */
    on_property(inputs: {
      /** Nodal or Elemental. */ requested_location: Feed<"string">;
      /** Such as material, mapdl_element_type or apdl_section_id. */ property_name: Feed<"string">;
      /** One value, or several written as text. */ property_id: Feed<"bool" | "string" | "int32" | "vector<string>">;
      /** An open result. */ streams_container?: Feed<"streams_container">;
      /** The result files; used if pin 3 is not connected. */ data_sources?: Feed<"data_sources">;
      /** Accepted. Properties belong to elements, so it has no effect. */ inclusive?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"scoping", { mesh_scoping: "scoping" }>;
    /** Puts a field on other ids, in their order. */
    rescope(inputs: {
      /**  */ fields: Feed<"field" | "fields_container">;
      /** The ids, in order. */ mesh_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** For ids that the field lacks. Without it they are left out. */ default_value?: Feed<"int32" | "double" | "vector<int32>" | "vector<double>">;
    }, config?: Config): OperatorCall<"fields_container" | "field", { fields: "fields_container" | "field" }>;
    /** Puts a field on other ids, in their order. Works on each field of a container. */
    rescope_fc(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The ids, in order. */ mesh_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** For ids that the field lacks. Without it they are left out. */ default_value?: Feed<"int32" | "double" | "vector<int32>" | "vector<double>">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Puts a property field on other ids, in their order. */
    rescope_property_field(inputs: {
      /**  */ fields: Feed<"property_field" | "property_fields_container">;
      /** The ids, in order. */ mesh_scoping?: Feed<"int32" | "vector<int32>" | "scoping" | "scopings_container">;
      /** For ids that the field lacks. Without it they are left out. */ default_value?: Feed<"bool" | "int32" | "vector<int32>">;
    }, config?: Config): OperatorCall<"property_fields_container" | "property_field", { fields: "property_fields_container" | "property_field" }>;
    /** One scoping for each combination of the values of some element properties. */
    split_on_property_type(inputs: {
      /** The whole mesh by default. */ mesh_scoping?: Feed<"scoping" | "scopings_container">;
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
      /**  */ requested_location?: Feed<"string">;
      /** Under elshape, skin elements stand alone (0), or join the solids (1) or the shells (2). */ skin_case?: Feed<"bool" | "int32">;
      /** elshape by default. */ label?: Feed<"string" | "vector<string>"> | readonly Feed<"string" | "vector<string>">[];
      [copy: `label${number}`]: Feed<"string" | "vector<string>">;
    }, config?: Config): OperatorCall<"scopings_container", { mesh_scoping: "scopings_container" }>;
    /** Goes from nodes to their elements, or from elements or faces to their nodes. */
    transpose(inputs: {
      /**  */ mesh_scoping: Feed<"scoping" | "scopings_container">;
      /**  */ meshed_region: Feed<"meshes_container" | "meshed_region">;
      /** From nodes to elements: 1 takes those with any node in the scoping, 0 those with all. */ inclusive?: Feed<"bool" | "int32">;
      /** Nodal, Elemental or Faces. */ requested_location?: Feed<"string">;
    }, config?: Config): OperatorCall<"scoping" | "scopings_container", { mesh_scoping: "scoping" | "scopings_container" }>;
  };
  serialization: {
    /** Reads a file of field_to_csv, or any table with an id column and columns of values. */
    csv_to_field(inputs: {
      /** The sets to keep; all by default. */ time_scoping?: Feed<"scoping" | "scopings_container">;
      /** One file. */ data_sources: Feed<"data_sources">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Writes fields as a table, one line a row. */
    field_to_csv(inputs: {
      /**  */ field_or_fields_container: Feed<"field" | "fields_container">;
      /**  */ file_path: Feed<"string">;
      /** 1 gives each row of a matrix its own line; such a file cannot be read back. */ storage_type?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<never, {  }>;
    /** Writes a mesh and fields to one legacy .vtk file. Labels become part of each array's name. */
    vtk_export(inputs: {
      /** 0 writes the elements, 1 the faces. */ export_type?: Feed<"bool" | "int32">;
      /**  */ file_path: Feed<"string">;
      /** The first field's support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /**  */ fields?: Feed<"field" | "fields_container"> | readonly Feed<"field" | "fields_container">[];
      [copy: `fields${number}`]: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<never, {  }>;
    /** Writes a mesh and fields to a .vtu file. Several sets give one file each, and a .pvd file of their times. */
    vtu_export(inputs: {
      /**  */ directory: Feed<"string">;
      /**  */ base_name?: Feed<"string">;
      /**  */ mesh: Feed<"meshes_container" | "meshed_region">;
      /**  */ fields?: Feed<"field" | "property_field" | "fields_container" | "property_fields_container"> | readonly Feed<"field" | "property_field" | "fields_container" | "property_fields_container">[];
      [copy: `fields${number}`]: Feed<"field" | "property_field" | "fields_container" | "property_fields_container">;
      /**  */ write_mode?: Feed<"string">;
      /** Writes the nodes alone, with the Nodal fields. */ as_point_cloud?: Feed<"bool" | "int32">;
      /** Also writes the mesh's faces, if it has any. */ export_faces?: Feed<"bool" | "int32">;
      /** Such as mat. */ mesh_properties?: Feed<"string" | "vector<string>" | "string_field">;
    }, config?: Config): OperatorCall<"data_sources", { path: "data_sources" }>;
  };
  utility: {
    /** A field tied to a mesh or a time support. */
    bind_support(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
      /**  */ support: Feed<"meshes_container" | "meshed_region" | "time_freq_support">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** Keeps some shell layers. A mid layer that is not stored is the mean of top and bottom. Solids are not changed. */
    change_shell_layers(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** 0 top, 1 bottom, 2 top and bottom, 3 mid, 4 all three. */ e_shell_layer: Feed<"bool" | "int32">;
      /** Tells solids from shells; the fields' support by default. */ mesh?: Feed<"meshes_container" | "meshed_region">;
      /** Whether to join the fields that differ only in elshape. */ merge?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container" | "field", { fields_container: "fields_container" | "field" }>;
    /** One field of a container. */
    extract_field(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** Its index, from 0; 0 by default. */ indices?: Feed<"int32" | "vector<int32>">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** The scoping of a field or mesh, or those of a container under the same labels. */
    extract_scoping(inputs: {
      /**  */ field_or_fields_container: Feed<"scoping" | "field" | "property_field" | "string_field" | "custom_type_field" | "fields_container" | "property_fields_container" | "scopings_container" | "meshes_container" | "meshed_region">;
      /** For a mesh: Nodal, Elemental or Faces. */ requested_location?: Feed<"string">;
    }, config?: Config): OperatorCall<"scoping" | "scopings_container", { mesh_scoping: "scoping" | "scopings_container" }>;
    /** A container of one field. */
    field_to_fc(inputs: {
      /** A container is passed on, with the labels added. */ field: Feed<"field" | "fields_container">;
      /** For a field, time 1 by default. */ label?: Feed<"label_space">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Each input, on the output pin of the same number. */
    forward(inputs: {
      /**  */ any?: Feed<ValuePinType> | readonly Feed<ValuePinType>[];
      [copy: `any${number}`]: Feed<ValuePinType>;
    }, config?: Config): OperatorCall<ValuePinType, { any: ValuePinType; [copy: `any${number}`]: ValuePinType }>;
    /** A field, or the only field of a container. */
    forward_field(inputs: {
      /**  */ field: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"field", { field: "field" }>;
    /** A container, or a field in a container at time 1. */
    forward_fields_container(inputs: {
      /**  */ fields: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
    /** Joins the fields that differ only in one label. */
    merge_fields_by_label(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The label to merge across, which is dropped. */ label: Feed<"string">;
      /** For the merged fields. By default the one they share, if any. */ merged_field_support?: Feed<"meshes_container" | "meshed_region" | "time_freq_support">;
      /** Whether an entity in several fields gets their sum, not the first's values. */ sum_merge?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container"; merged_field_support: "meshed_region" | "time_freq_support" }>;
    /** One container from several with the same labels. Fields under the same label space are joined. */
    merge_fields_containers(inputs: {
      /** Whether an entity in several fields gets their sum, not the first's values. */ sum_merge?: Feed<"bool" | "int32">;
      /** For the merged fields. By default the one they share, if any. */ merged_fields_support?: Feed<"meshes_container" | "meshed_region" | "time_freq_support">;
      /**  */ merged_fields_containers_support?: Feed<"time_freq_support">;
      /**  */ fields_containers?: Feed<"field" | "fields_container"> | readonly Feed<"field" | "fields_container">[];
      [copy: `fields_containers${number}`]: Feed<"field" | "fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { merged_fields_container: "fields_container" }>;
    /** Joins meshes into one, by node id or by distance. */
    merge_meshes(inputs: {
      /** Asserts that no element id repeats. */ naive_merge_elements?: Feed<"bool" | "int32">;
      /** False takes each selection from the first mesh that has it. */ should_merge_named_selections?: Feed<"bool" | "int32">;
      /**  */ meshes?: Feed<"meshes_container" | "meshed_region"> | readonly Feed<"meshes_container" | "meshed_region">[];
      [copy: `meshes${number}`]: Feed<"meshes_container" | "meshed_region">;
      /** 0 by distance, 1 by node id. */ merge_method?: Feed<"bool" | "int32">;
      /** The distance along each axis, for method 0. */ box_size?: Feed<"int32" | "double">;
      /**  */ remove_duplicate_elements?: Feed<"bool" | "int32">;
    }, config?: Config): OperatorCall<"meshed_region", { merges_mesh: "meshed_region" }>;
    /** Every id of several scopings once, in order of first appearance. */
    merge_scopings(inputs: {
      /**  */ scopings?: Feed<"scoping" | "scopings_container"> | readonly Feed<"scoping" | "scopings_container">[];
      [copy: `scopings${number}`]: Feed<"scoping" | "scopings_container">;
    }, config?: Config): OperatorCall<"scoping", { merged_scoping: "scoping" }>;
    /** Joins the fields that differ only in one label. An entity in several gets their weighted mean. */
    weighted_merge_fields_by_label(inputs: {
      /**  */ fields_container: Feed<"field" | "fields_container">;
      /** The label to merge across, which is dropped. */ label: Feed<"string">;
      /** For the merged fields. By default the one they share, if any. */ merged_field_support?: Feed<"meshes_container" | "meshed_region" | "time_freq_support">;
      /** For a sum, use merge_fields_by_label. */ sum_merge?: Feed<"bool" | "int32">;
      /** One container with matching labels, such as the element counts of an averaging, or one for each field. */ weights?: Feed<"property_field" | "property_fields_container"> | readonly Feed<"property_field" | "property_fields_container">[];
      [copy: `weights${number}`]: Feed<"property_field" | "property_fields_container">;
    }, config?: Config): OperatorCall<"fields_container", { fields_container: "fields_container" }>;
  };
}
