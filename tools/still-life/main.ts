// Writes the model that the viewer example shows when it is given none.
import { fileURLToPath } from 'node:url';
import { Document, NodeIO, type GLTF, type Material, type Mesh, type Node } from '@gltf-transform/core';
import { ball, board, gem, knot, vase, type Shape } from './shapes.js';
import { porcelainPng, woodJpeg } from './textures.js';

type Triple = [number, number, number];

const document = new Document();
const buffer = document.createBuffer();

function accessor(type: GLTF.AccessorType, array: Float32Array<ArrayBuffer> | Uint16Array<ArrayBuffer>) {
  return document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
}

function mesh(name: string, { positions, normals, uvs, indices }: Shape, material: Material): Mesh {
  const primitive = document.createPrimitive().setMaterial(material);
  primitive.setAttribute('POSITION', accessor('VEC3', new Float32Array(positions)));
  if (normals) primitive.setAttribute('NORMAL', accessor('VEC3', new Float32Array(normals)));
  if (uvs) primitive.setAttribute('TEXCOORD_0', accessor('VEC2', new Float32Array(uvs)));
  if (indices) primitive.setIndices(accessor('SCALAR', new Uint16Array(indices)));
  return document.createMesh(name).addPrimitive(primitive);
}

function plain(color: Triple, metallic: number, roughness: number): Material {
  const material = document.createMaterial().setBaseColorFactor([...color, 1]);
  return material.setMetallicFactor(metallic).setRoughnessFactor(roughness);
}

function textured(image: Uint8Array, mimeType: string, roughness: number): Material {
  const texture = document.createTexture().setImage(image).setMimeType(mimeType);
  return plain([1, 1, 1], 0, roughness).setBaseColorTexture(texture);
}

function place(shown: Mesh, position: Triple, scale: number, yaw = 0): Node {
  const node = document.createNode(shown.getName()).setMesh(shown).setTranslation(position);
  return node.setScale([scale, scale, scale]).setRotation([0, Math.sin(yaw / 2), 0, Math.cos(yaw / 2)]);
}

const cherry = mesh('red ball', ball(), plain([0.4, 0.012, 0.01], 0, 0.2));
const pearl = mesh('steel ball', ball(), plain([0.8, 0.82, 0.85], 1, 0.15));
const things = [
  place(mesh('vase', vase(), textured(porcelainPng(), 'image/png', 0.18)), [-0.42, 0, -0.15], 1, 0.3),
  place(mesh('knot', knot(), plain([1, 0.66, 0.24], 1, 0.24)), [0.4, 0.3, -0.12], 0.115, -0.3),
  place(mesh('gem', gem(), plain([0.005, 0.2, 0.11], 0.4, 0.3)), [0.45, 0, 0.55], 0.13),
  place(cherry, [-0.14, 0.125, 0.52], 0.125),
  place(cherry, [0.1, 0.055, 0.74], 0.055),
  place(pearl, [-0.55, 0.085, 0.48], 0.085),
];
const top = document.createNode('top').setTranslation([0, 0.1, 0]);
for (const thing of things) top.addChild(thing);
const stand = place(mesh('board', board(), textured(woodJpeg(), 'image/jpeg', 0.5)), [0, 0, 0], 1).addChild(top);
document.getRoot().setDefaultScene(document.createScene('still life').addChild(stand));

await new NodeIO().write(fileURLToPath(new URL('../../examples/models/still-life.glb', import.meta.url)), document);
