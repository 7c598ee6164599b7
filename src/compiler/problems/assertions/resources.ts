import { messages } from '../problem.js';

export const resourceProblems = messages({
  PM_PictureDuplicate: () => 'there is already a figure with this name.',
  PM_PictureNotTextual: () => "a figure's file name must be in quotation marks.",
  PM_FigureWhiteSpace: () => "a figure's file name cannot be blank.",
  PM_SoundDuplicate: () => 'there is already a sound with this name.',
  PM_SoundNotTextual: () => "a sound's file name must be in quotation marks.",
  PM_SoundWhiteSpace: () => "a sound's file name cannot be blank.",
  PM_FilenameDuplicate: () => 'there is already a file with this name.',
  PM_FilenameNotTextual: () => 'what a file is called must be in quotation marks.',
  PM_FilenameUnsafe: () => 'a file must be called by 3 to 23 letters and digits, starting with a letter.',
  PM_BadFileOwner: () => "a file can be owned by 'another project', or by 'project' and a quoted IFID.",
  PM_BadFileIFID: () => 'an IFID is made of letters, digits and hyphens, 47 at most.',
});
