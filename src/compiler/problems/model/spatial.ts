import { messages } from '../problem.js';

export const spatialProblems = messages({
  PM_CantContainAndSupport: (name: string) =>
    `things are both in and on ${name}. Make it a supporter, with a container as a part.`,
  PM_PersonContaining: (name: string) => `${name} is a person, who can carry or wear things but not contain them.`,
  PM_BothRoomAndSupporter: (name: string, kind: string, needed: string) =>
    `this needs ${name} to be a ${needed}, but it is of the kind '${kind}'. Use two objects, or another ` +
    'preposition.',
  PM_BadMapCell: (name: string, kind: string) =>
    `only rooms and doors can be on the map, and ${name} is of the kind '${kind}'.`,
  PM_Contradiction: (matter: string) =>
    `two sentences disagree about ${matter}. Check that a shortened name has not been taken for something else.`,
  PM_OppositeNotDirection: (name: string) => `the opposite of ${name} is not a direction. Declare it as one.`,
  PM_DoorToNonRoom: (name: string, other: string) => `the door ${name} leads to ${other}, which is not a room.`,
  PM_DoorOverconnected: (name: string) => `the door ${name} has more than two sides. Use a second door.`,
  PM_DoorUnconnected: (name: string) =>
    `the door ${name} is not on the map. Say in which direction it lies from a room.`,
  PM_RoomTwistyDoor: (name: string, room: string) =>
    `${room} leads to the door ${name}, but going back through that side leads elsewhere. Check the directions.`,
  PM_RoomMissingDoor: (name: string, room: string) =>
    `${room} leads to the door ${name}, but is on neither side of it. Check the directions.`,
  PM_BothWaysDoor: (name: string) =>
    `the door ${name} has two sides on the map, and also has something 'through' it, which is for doors with one. ` +
    'Keep one or the other.',
  PM_DoorInThirdRoom: (name: string) =>
    `the door ${name} is put in a place that it does not connect with. Leave that out.`,
  PM_NoHere: (name: string) => `no room has been mentioned yet, so ${name} cannot be 'here'. Name the room.`,
  PM_DuplicateHere: (name: string) =>
    `${name} is said to be 'here' twice. If two things are meant, give them different names.`,
  PM_DuplicateParentage: (name: string) =>
    `${name} is said to be 'here' and also somewhere else. If two things are meant, give them different names.`,
  PM_RegionInTwoRegions: (name: string) =>
    `the region ${name} is put in two regions, and regions cannot overlap. Put one of those inside the other.`,
  PM_PartOfRoom: (name: string) => `rooms have no parts. Make ${name} scenery in the room.`,
  PM_RoomOrDoorAsPart: (name: string) => `${name} is on the map, so it cannot be part of anything.`,
  PM_WhenIsARoomNotARoom: () =>
    "a room can be in a region, but cannot be in, on or held by anything else. For a way in, write 'inside from'.",
  PM_NonThingInModel: (name: string, kind: string) =>
    `${name} is of the kind '${kind}', which is not a kind of thing, so it cannot be placed.`,
  PM_IllFounded: (name: string) => `${name} ends up inside, on or part of itself. Break the circle.`,
  PM_PlayerIsPart: () => 'the player cannot be part of something. Put them in it or on it.',
  PM_StartsOutsideRooms: (name: string) =>
    `the player starts within ${name}, which is not in any room. Give it a place.`,
});
